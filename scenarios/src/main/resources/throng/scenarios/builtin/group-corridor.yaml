# The experiment of Vizzari et al., which took 15 s on average and 18 s the first time. Its starting areas of
# 2 x 2.5 m hold 25 people only with the smaller of the paper's two cell sizes.
format: 1
name: Group corridor
description: Two sets of 25 people pass each other in a corridor of 2.5 x 10 m
model: groups
duration: 120

plan:
  walkable: POLYGON ((0 0, 10 0, 10 2.5, 0 2.5, 0 0))

groups:
  cell: 0.4

exits:
  - {id: east, area: "POLYGON ((9.6 0, 10 0, 10 2.5, 9.6 2.5, 9.6 0))"}
  - {id: west, area: "POLYGON ((0 0, 0.4 0, 0.4 2.5, 0 2.5, 0 0))"}

people:
  # groupSize: 2 makes pairs of them; groups: [0.86, 0.14] mixes single people and pairs.
  - {id: eastward, count: 25, exit: east, area: "POLYGON ((0 0, 2 0, 2 2.5, 0 2.5, 0 0))"}
  - {id: westward, count: 25, exit: west, area: "POLYGON ((8 0, 10 0, 10 2.5, 8 2.5, 8 0))"}
