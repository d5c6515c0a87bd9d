# RiMEA test 9, as other simulators render version 4.1. It holds when closing the two north doors (--set
# exits.northwest.closes=0, and so on) about doubles the time.
format: 1
name: RiMEA 9
description: 1,000 people leave a hall by four doors
duration: 600

plan:
  walkable: >-
    MULTIPOLYGON (((0 0, 30 0, 30 20, 0 20, 0 0)), ((7 -1, 8 -1, 8 21, 7 21, 7 -1)), ((22 -1, 23 -1, 23 21,
    22 21, 22 -1)))
exits:
  - {id: southwest, area: "POLYGON ((7 -1, 8 -1, 8 -0.4, 7 -0.4, 7 -1))"}
  - {id: southeast, area: "POLYGON ((22 -1, 23 -1, 23 -0.4, 22 -0.4, 22 -1))"}
  - {id: northwest, area: "POLYGON ((7 20.4, 8 20.4, 8 21, 7 21, 7 20.4))"}
  - {id: northeast, area: "POLYGON ((22 20.4, 23 20.4, 23 21, 22 21, 22 20.4))"}
people: [{id: crowd, count: 1000, area: "POLYGON ((2 2, 28 2, 28 18, 2 18, 2 2))"}]
