# Run 9 of Mirecki and Salvino. Each seed draws another room.
format: 1
name: Random room
description: 90 people of four shapes leave a room of 100 x 100 ft, with exits and obstacles at random
model: room
duration: 250 # 1,000 ticks

plan:
  grid:
    width: 100 # in cells of one foot; the room is square unless a height is given
    exits: 4
    obstacles: 100

room:
  heuristic: euclidean # or diagonal, manhattan, chebyshev
  # Tried in this order by whoever has been blocked for more than so many ticks.
  # There are also random-exit-reset and least-dense-exit.
  strategies:
    - {id: random-move, after: 3}
    - {id: around-others, after: 6}
    - {id: random-exit, after: 9}

people:
  - {id: child, count: 25}
  - {id: adult, count: 25}
  - {id: backpack, count: 25}
  - {id: bicycle, count: 15}
