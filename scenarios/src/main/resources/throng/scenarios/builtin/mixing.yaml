# A workload for comparing collision avoidance: no walls in reach, no emotion, no slowing with density.
format: 1
name: Mixing
description: A benchmark in which a block of people at 2 per m² walks in random directions
duration: 3                  # seconds, or 90 steps
seed: 1

plan:
  openGround: 15             # metres around the crowd

people:
  - id: crowd
    count: 17750             # sets the size of the block; the density stays
    placement: lattice
    density: 2               # people per m²
    jitter: 0.25             # metres, in x and in y
    radius: 0.2
    speed: 1.34
    heading: {min: 0, max: 360}

movement:
  horizon: 2
  maxSpeed: 3.3
  speedLimit: max            # people may speed up to get out of the way
  personalSpace: 0

walking:
  timeGap: 0                 # plain ORCA
