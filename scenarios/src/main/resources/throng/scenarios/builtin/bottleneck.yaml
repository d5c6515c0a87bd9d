# A crowd that waits in front of a passage 1 m wide and 2 m long. Experiments pass about 1.9 people a
# second.
format: 1
name: Bottleneck
description: 150 people pass a bottleneck 1 m wide
duration: 300

plan:
  walkable: >-
    POLYGON ((-5 -10, 5 -10, 5 0, 0.5 0, 0.5 2, 5 2, 5 6, -5 6, -5 2, -0.5 2, -0.5 0, -5 0, -5 -10))

exits:
  - {id: out, area: "POLYGON ((-5 5, 5 5, 5 6, -5 6, -5 5))"}

people:
  - {id: crowd, count: 150, area: "POLYGON ((-5 -7, 5 -7, 5 -0.3, -5 -0.3, -5 -7))"}

measure:
  lines: [{id: door, line: "LINESTRING (-5 1, 5 1)"}]
  areas: [{id: queue, area: "POLYGON ((-1 -2.5, 1 -2.5, 1 -0.5, -1 -0.5, -1 -2.5))"}]
