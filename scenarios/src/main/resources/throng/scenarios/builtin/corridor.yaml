# One point of the speed-density diagram, in a corridor 1.8 m wide that has no end.
format: 1
name: Corridor
description: One-way flow in a periodic corridor, whose count sets its density
duration: 80

plan:
  walkable: POLYGON ((0 0, 50 0, 50 1.8, 0 1.8, 0 0))
  periodic: true             # who walks off the east end comes in at the west

people:
  - {id: crowd, count: 150, heading: 0}      # on 90 m²

measure:
  lines: [{id: middle, line: "LINESTRING (25 0, 25 1.8)", from: 20}]
  areas: [{id: all, area: "POLYGON ((0 0, 50 0, 50 1.8, 0 1.8, 0 0))", from: 20}]
