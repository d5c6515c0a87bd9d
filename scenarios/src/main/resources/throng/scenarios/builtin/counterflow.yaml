# Two streams at 1 per m² sort themselves into lanes. An experiment in such a corridor gave 1.03 m/s.
format: 1
name: Counterflow
description: Two-way flow in a periodic corridor 4 m wide
duration: 80

plan:
  walkable: POLYGON ((0 0, 40 0, 40 4, 0 4, 0 0))
  periodic: true             # who walks off the east end comes in at the west

people:
  - {id: eastward, count: 80, heading: 0}
  - {id: westward, count: 80, heading: 180}

measure:
  lines: [{id: middle, line: "LINESTRING (20 0, 20 4)", from: 20}]
  areas: [{id: all, area: "POLYGON ((0 0, 40 0, 40 4, 0 4, 0 0))", from: 20}]
