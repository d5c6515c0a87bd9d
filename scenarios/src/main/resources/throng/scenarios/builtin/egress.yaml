# A workload for comparing whole evacuation models: routes, walls, following and avoidance are all at work.
format: 1
name: Egress
description: A benchmark in which 17,750 people at 2 per m² walk to one exit
duration: 12                 # seconds; the hall is still nearly full by then
seed: 1
plan:
  walkable: POLYGON ((0 0, 100 0, 100 45, 104 45, 104 55, 100 55, 100 100, 0 100, 0 0))
exits:
  - {id: east, area: "POLYGON ((103 45, 104 45, 104 55, 103 55, 103 45))"}
people:
  - id: crowd
    count: 17750
    area: POLYGON ((2.6 2.6, 97.4 2.6, 97.4 97.4, 2.6 97.4, 2.6 2.6))
    placement: lattice
    density: 2               # people per m²
    jitter: 0.1              # metres, in x and in y
    radius: 0.2
