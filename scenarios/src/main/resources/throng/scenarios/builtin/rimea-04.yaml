# RiMEA test 4, as other simulators render version 4.1. It holds when speed falls with density as the
# measured curves do.
format: 1
name: RiMEA 4
description: The speed-density diagram in a corridor of 1,000 x 10 m
duration: 70

plan:
  walkable: POLYGON ((0 0, 1000 0, 1000 10, 0 10, 0 0))
  periodic: true             # who walks off the east end comes in at the west

people:
  - {id: crowd, count: 10000, heading: 0}    # on 10,000 m²; the test has 5000, then 10000 to 60000

measure:
  lines: [{id: middle, line: "LINESTRING (500 0, 500 10)", from: 10}]
  areas: [{id: all, area: "POLYGON ((0 0, 1000 0, 1000 10, 0 10, 0 0))", from: 10}]
