# One entry of Table I of Vizzari et al.: pairs at 1.2 per m². Each 10 people add 0.4 per m².
format: 1
name: Fundamental diagram of groups
description: Two-way flow of groups in a periodic corridor of 2.5 x 10 m
model: groups
duration: 200

plan:
  walkable: POLYGON ((0 0, 10 0, 10 2.5, 0 2.5, 0 0))
  periodic: true             # who walks off one end comes in at the other, in the same row

groups:
  cell: 0.5
  cohesion: 0.1              # the likability of a cell for each member of the group beside it

people:
  - {id: eastward, count: 16, heading: 0, groupSize: 2}
  - {id: westward, count: 14, heading: 180, groupSize: 2}
