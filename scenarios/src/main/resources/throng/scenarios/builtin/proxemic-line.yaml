# The figure-stop trial of Bandini et al. (2023): somebody walks up to a person who stands still.
format: 1
name: Figure-stop
description: One person approaches another on a line, as far as is comfortable
model: proxemic
duration: 15

plan:
  walkable: POLYGON ((0 0, 16 0, 16 0.4, 0 0.4, 0 0))

proxemic:
  automaton: line
  environment: outdoor       # or indoor
  wholeCells: false          # true: the walker stops; false: they swing between two cells

people:
  - id: walker
    count: 1
    area: POLYGON ((0 0, 8 0, 8 0.4, 0 0.4, 0 0))
    gender: female           # male, female or any
    age: adult               # young, young-adult, adult, elderly or any
    masked: 1                # the chance of a mask
    # distance: 1.2          # metres, in place of a draw from the weights
  - id: other
    count: 1
    area: POLYGON ((8 0, 16 0, 16 0.4, 8 0.4, 8 0))
    still: true
    masked: 0
