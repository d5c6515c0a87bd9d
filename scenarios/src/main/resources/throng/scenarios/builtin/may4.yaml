# The panic on Dam Square, Amsterdam, during the remembrance of 4 May 2010, after van Haeringen and
# Gerritsen (2023). The plan and the place of the scream are approximations: the originals are not public.
format: 1
name: May 4th, Dam Square
description: A scream sets off a panic among 17,750 people on Dam Square
duration: 12                 # seconds
seed: 1

plan:
  # Metres; x runs east and y north. The palace closes the west end, and the hole is the monument.
  # Streets leave to the north (Nieuwendijk, Damrak), south (Kalverstraat, Rokin), east and west.
  walkable: >-
    POLYGON ((0 10, -30 10, -30 0, 8 0, 8 -35, 16 -35, 16 0, 116 0, 120 -35, 146 -35, 144 0, 200 6,
    230 4, 230 14, 200 16, 200 94, 146 100, 150 135, 122 135, 118 100, 72 100, 74 135, 66 135, 64 100,
    -30 100, -30 90, 0 90, 0 10), (188.4 50, 188.05 53.59, 187 57.04, 185.3 60.22, 183.01 63.01,
    180.22 65.3, 177.04 67, 173.59 68.05, 170 68.4, 166.41 68.05, 162.96 67, 159.78 65.3, 156.99 63.01,
    154.7 60.22, 153 57.04, 151.95 53.59, 151.6 50, 151.95 46.41, 153 42.96, 154.7 39.78, 156.99 36.99,
    159.78 34.7, 162.96 33, 166.41 31.95, 170 31.6, 173.59 31.95, 177.04 33, 180.22 34.7, 183.01 36.99,
    185.3 39.78, 187 42.96, 188.05 46.41, 188.4 50))

people:
  - id: crowd
    count: 17750             # about 1.8 per m²
    # They line an empty aisle, 8 m wide, from the palace to the monument.
    area: >-
      POLYGON ((24 14, 194 14, 194 86, 24 86, 24 54, 149.38 54, 151.44 59.82, 155.1 64.79, 160.04 68.49,
      165.85 70.58, 172.01 70.9, 178 69.42, 183.3 66.25, 187.45 61.68, 190.09 56.11, 191 50,
      190.09 43.89, 187.45 38.32, 183.3 33.75, 178 30.58, 172.01 29.1, 165.85 29.42, 160.04 31.51,
      155.1 35.21, 151.44 40.18, 149.38 46, 24 46, 24 14))

emotion:
  contagion: density         # none | absorption | amplification | dampening | density | durupinar

triggers:
  - {id: scream, time: 2, at: [104, 24], radius: 10}

output:
  fps: 5
