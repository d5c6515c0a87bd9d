# RiMEA test 11, as other simulators render version 4.1. It holds when most take the nearer door and some
# the farther.
format: 1
name: RiMEA 11
description: 1,000 people choose between a nearer and a farther door
duration: 900

plan:
  walkable: >-
    MULTIPOLYGON (((0 0, 30 0, 30 20, 0 20, 0 0)), ((20 20, 21 20, 21 21, 20 21, 20 20)), ((26 20, 27 20,
    27 21, 26 21, 26 20)))
exits:
  - {id: nearer, area: "POLYGON ((20 20.4, 21 20.4, 21 21, 20 21, 20 20.4))"}
  - {id: farther, area: "POLYGON ((26 20.4, 27 20.4, 27 21, 26 21, 26 20.4))"}
people: [{id: crowd, count: 1000, area: "POLYGON ((0 0, 15 0, 15 20, 0 20, 0 0))"}]
