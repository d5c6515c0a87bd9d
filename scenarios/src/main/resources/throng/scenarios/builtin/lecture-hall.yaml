# The lecture hall of Mirecki and Salvino. Its rows are one foot apart, so no backpack fits between them.
format: 1
name: Lecture hall
description: 80 people of four shapes leave a lecture hall of 50 x 75 ft by its corners
model: room
duration: 250 # 1,000 ticks

plan:
  grid: # in cells of one foot, from the north-west corner
    width: 50
    height: 75
    doors:
      - {id: north-west, column: 0, row: 0}
      - {id: north-east, column: 46, row: 0}
      - {id: south-west, column: 0, row: 74}
      - {id: south-east, column: 46, row: 74}
    blocks:
      - {id: front, column: 10, row: 10, width: 10, across: 2, stepAcross: 17, down: 15, stepDown: 2}
      - {id: back, column: 10, row: 42, width: 10, across: 2, stepAcross: 17, down: 15, stepDown: 2}

room:
  strategies:
    - {id: random-move, after: 3}
    - {id: random-exit, after: 6}
    - {id: around-others, after: 9}

people:
  - {id: child, count: 25}
  - {id: adult, count: 25}
  - {id: backpack, count: 25}
  - {id: bicycle, count: 5}
