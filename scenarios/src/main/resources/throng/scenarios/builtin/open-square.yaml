# The density experiment of van Haeringen and Gerritsen (2023): does a small fright grow into a mass panic?
format: 1
name: Open square
description: A fright in a standing crowd of 38 x 38 m, whose count sets its density
duration: 20                 # seconds
seed: 1

plan:
  openGround: 70             # metres around the crowd, further than anybody can run in 20 s

people:
  - id: crowd
    count: 2750              # the paper tries 900, 1750, 2750 and 3625
    area: POLYGON ((-19 -19, 19 -19, 19 19, -19 19, -19 -19))

emotion:
  contagion: density         # none | absorption | amplification | dampening | density | durupinar

triggers:
  - {id: scream, time: 2, at: [0, 0], radius: 3}
