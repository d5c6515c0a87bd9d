# The classroom of Mirecki and Salvino, with the strategy of their run 5.
format: 1
name: Classroom
description: 25 people with backpacks leave a classroom of 40 x 35 ft by its one door
model: room
duration: 250 # 1,000 ticks

plan:
  grid: # in cells of one foot, from the north-west corner
    width: 40
    height: 35
    doors:
      - {id: door, column: 0, row: 0}
    blocks:
      - {id: podium, column: 34, row: 3, width: 4, height: 3}
      - {id: desks, column: 0, row: 8, width: 3, height: 3, across: 8, stepAcross: 5, down: 5, stepDown: 6}

room:
  strategies:
    - {id: random-move, after: 3}
    - {id: second-try, use: random-move, after: 6}
    - {id: third-try, use: random-move, after: 9}
    - {id: fourth-try, use: random-move, after: 12}

people:
  - {id: child, count: 0}
  - {id: adult, count: 0}
  - {id: backpack, count: 25}
  - {id: bicycle, count: 0}
