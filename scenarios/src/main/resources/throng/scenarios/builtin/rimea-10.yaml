# RiMEA test 10, as other simulators render version 4.1. It holds when everybody uses the exit that they are
# assigned.
format: 1
name: RiMEA 10
description: 23 people in twelve rooms go to assigned exits
duration: 120

plan:
  walkable: >-
    MULTIPOLYGON (((0 0, 18.5 0, 18.5 11.4, 0 11.4, 0 0)), ((-1.5 5.1, 20 5.1, 20 6.3, -1.5 6.3, -1.5 5.1)))
  obstacles:
    - {area: "POLYGON ((3 0, 3.1 0, 3.1 5, 3 5, 3 0))", repeat: 5, step: [3.1, 0]}
    - {area: "POLYGON ((3 6.4, 3.1 6.4, 3.1 11.4, 3 11.4, 3 6.4))", repeat: 5, step: [3.1, 0]}
    - {area: "POLYGON ((0.9 5, 3.1 5, 3.1 5.1, 0.9 5.1, 0.9 5))", repeat: 6, step: [3.1, 0]}
    - {area: "POLYGON ((0.9 6.3, 3.1 6.3, 3.1 6.4, 0.9 6.4, 0.9 6.3))", repeat: 6, step: [3.1, 0]}
exits:
  - {id: main, area: "POLYGON ((-1.5 5.1, -0.7 5.1, -0.7 6.3, -1.5 6.3, -1.5 5.1))"}
  - {id: second, area: "POLYGON ((19.2 5.1, 20 5.1, 20 6.3, 19.2 6.3, 19.2 5.1))"}
people:
  # The eight western rooms go to the main exit, although the other is nearer for some.
  - id: west
    count: 15
    exit: main
    area: >-
      MULTIPOLYGON (((0 0, 12.3 0, 12.3 4.5, 0 4.5, 0 0)), ((0 6.9, 12.3 6.9, 12.3 11.4, 0 11.4, 0 6.9)))
  - id: east
    count: 8
    exit: second
    area: >-
      MULTIPOLYGON (((12.4 0, 18.5 0, 18.5 4.5, 12.4 4.5, 12.4 0)), ((12.4 6.9, 18.5 6.9, 18.5 11.4,
      12.4 11.4, 12.4 6.9)))
