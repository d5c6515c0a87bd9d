# A lecture room at Worcester Polytechnic Institute, as in run 14 of Mirecki and Salvino.
format: 1
name: Fuller Lower
description: 80 people of four shapes leave a lecture room of 56 x 44 ft by four doors
model: room
duration: 250 # 1,000 ticks

plan:
  grid: # in cells of one foot, from the north-west corner
    width: 56
    height: 44
    doors:
      - {id: north-west, column: 1, row: 0}
      - {id: north-east, column: 52, row: 0}
      - {id: west-upper, column: 0, row: 36, downward: true}
      - {id: west-lower, column: 0, row: 40, downward: true}
    blocks:
      - {id: back-west, column: 6, row: 0, width: 20, height: 2}
      - {id: back-east, column: 29, row: 0, width: 21, height: 2}
      - {id: top-west, column: 10, row: 4, width: 12, height: 2}
      - {id: top-east, column: 33, row: 4, width: 13, height: 2}
      - {id: upper-west, column: 8, row: 9, width: 16, height: 2, down: 2, stepDown: 4}
      - {id: upper-east, column: 31, row: 9, width: 17, height: 2, down: 2, stepDown: 4}
      - {id: lower-west, column: 9, row: 17, width: 14, height: 2, down: 2, stepDown: 4}
      - {id: lower-east, column: 32, row: 17, width: 15, height: 2, down: 2, stepDown: 4}
      - {id: front-west, column: 9, row: 25, width: 14}
      - {id: front-east, column: 32, row: 25, width: 15}
      - {id: front-ends, column: 9, row: 26, height: 2, across: 2, stepAcross: 37}
      - {id: upper-rail, column: 27, row: 2, height: 5}
      - {id: lower-rail, column: 27, row: 10, height: 16}
      - {id: podium, column: 38, row: 35, width: 4, height: 3}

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
