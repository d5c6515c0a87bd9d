name: Café Müller
duration: 90.5
plan:
  walkable: POLYGON ((0 0, 20.5 0, 20.5 10, 0 10, 0 0))
exits:
  - {id: Süd, area: "POLYGON ((19 4, 20 4, 20 6, 19 6, 19 4))", maxFlow: 1.5}
people:
  - id: guests
    count: 12
    exit: Süd
    placement: lattice
    speed: {min: 1.1, max: 1.5}
emotion:
  contagion: amplification
measure:
  lines:
    - id: door
      line: LINESTRING (18 0, 18 10)
output:
  text: true
