# A city district of our own design, 2.5 km by 800 m, at the end of a festival that has filled all its streets.
#
#   y =  800  +----------+--+-----------+--+----------+
#             |          |  | north bank|  |          |
#        570  +~~=~~=~~=~+  +~~=~~=~~=~~+  +~~=~~=~~=~+    the river, and its bridges
#        520  | old town |  |  centre   |  | new town |
#             |  market  |  |   park    |  |\  square |
#          0  +----------+--+-----------+--+-\--------+
#           x = 0       790             1658         2500
#                   West Avenue      East Avenue
#
# For a tenth of the crowd: --set people.crowd.count=100000
format: 1
name: District
description: A million people leave a city district of 2 km² by its streets and bridges
duration: 1500

plan:
  walkable: POLYGON ((0 0, 2500 0, 2500 800, 0 800, 0 0))
  # Each line is a row of blocks, from west to east. The avenues, 30 and 38 m wide, are the gaps between the quarters.
  obstacles:
    # The old town: blocks of 30 by 41.8 m, and lanes of 10 m.
    - {area: "POLYGON ((0 0, 30 0, 30 41.8, 0 41.8, 0 0))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 51.8, 30 51.8, 30 93.6, 0 93.6, 0 51.8))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 103.6, 30 103.6, 30 145.4, 0 145.4, 0 103.6))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 155.4, 30 155.4, 30 197.2, 0 197.2, 0 155.4))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 207.2, 30 207.2, 30 249, 0 249, 0 207.2))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 259, 30 259, 30 300.8, 0 300.8, 0 259))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 310.8, 30 310.8, 30 352.6, 0 352.6, 0 310.8))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 362.6, 30 362.6, 30 404.4, 0 404.4, 0 362.6))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 414.4, 30 414.4, 30 456.2, 0 456.2, 0 414.4))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 466.2, 30 466.2, 30 508, 0 508, 0 466.2))", repeat: 20, step: [40, 0]}
    # The centre: blocks of 38 by 53 m, and streets of 12 m.
    - {area: "POLYGON ((820 0, 858 0, 858 53, 820 53, 820 0))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((820 65, 858 65, 858 118, 820 118, 820 65))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((820 130, 858 130, 858 183, 820 183, 820 130))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((820 195, 858 195, 858 248, 820 248, 820 195))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((820 260, 858 260, 858 313, 820 313, 820 260))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((820 325, 858 325, 858 378, 820 378, 820 325))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((820 390, 858 390, 858 443, 820 443, 820 390))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((820 455, 858 455, 858 508, 820 508, 820 455))", repeat: 17, step: [50, 0]}
    # The new town: blocks of 36 by 118 m, and streets of 12 m.
    - {area: "POLYGON ((1696 0, 1732 0, 1732 118, 1696 118, 1696 0))", repeat: 17, step: [48, 0]}
    - {area: "POLYGON ((1696 130, 1732 130, 1732 248, 1696 248, 1696 130))", repeat: 17, step: [48, 0]}
    - {area: "POLYGON ((1696 260, 1732 260, 1732 378, 1696 378, 1696 260))", repeat: 17, step: [48, 0]}
    - {area: "POLYGON ((1696 390, 1732 390, 1732 508, 1696 508, 1696 390))", repeat: 17, step: [48, 0]}
    # The river, with a quay of 12 m on either side.
    - POLYGON ((0 520, 2500 520, 2500 570, 0 570, 0 520))
    # The north bank: the same streets go on, between blocks of 103 m.
    - {area: "POLYGON ((0 582, 30 582, 30 685, 0 685, 0 582))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((0 697, 30 697, 30 800, 0 800, 0 697))", repeat: 20, step: [40, 0]}
    - {area: "POLYGON ((820 582, 858 582, 858 685, 820 685, 820 582))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((820 697, 858 697, 858 800, 820 800, 820 697))", repeat: 17, step: [50, 0]}
    - {area: "POLYGON ((1696 582, 1732 582, 1732 685, 1696 685, 1696 582))", repeat: 17, step: [48, 0]}
    - {area: "POLYGON ((1696 697, 1732 697, 1732 800, 1696 800, 1696 697))", repeat: 17, step: [48, 0]}
    # The lake, the stage and the church, which streets would otherwise cross.
    - POLYGON ((1140 200, 1165 165, 1215 155, 1255 175, 1265 215, 1240 255, 1195 270, 1155 245, 1140 200))
    - POLYGON ((1315 195, 1340 195, 1340 245, 1315 245, 1315 195))
    - POLYGON ((355 240, 400 240, 400 265, 355 265, 355 240))
  # These are floor, whatever was drawn above.
  openings:
    # The avenues' bridges, and one for every second street.
    - POLYGON ((790 520, 820 520, 820 570, 790 570, 790 520))
    - POLYGON ((1658 520, 1696 520, 1696 570, 1658 570, 1658 520))
    - {area: "POLYGON ((70 520, 80 520, 80 570, 70 570, 70 520))", repeat: 9, step: [80, 0]}
    - {area: "POLYGON ((908 520, 920 520, 920 570, 908 570, 908 520))", repeat: 8, step: [100, 0]}
    - {area: "POLYGON ((1780 520, 1792 520, 1792 570, 1780 570, 1780 520))", repeat: 8, step: [96, 0]}
    # The park, less its lake and its stage, and the promenade that leads south from it.
    - >-
      POLYGON ((1108 118, 1370 118, 1370 325, 1108 325, 1108 118),
      (1140 200, 1165 165, 1215 155, 1255 175, 1265 215, 1240 255, 1195 270, 1155 245, 1140 200),
      (1315 195, 1340 195, 1340 245, 1315 245, 1315 195))
    - POLYGON ((1220 0, 1258 0, 1258 118, 1220 118, 1220 0))
    # The market of the old town, less its church.
    - POLYGON ((310 197.2, 440 197.2, 440 310.8, 310 310.8, 310 197.2), (355 240, 400 240, 400 265, 355 265, 355 240))
    # The square of the new town, and the boulevard that cuts across its blocks.
    - POLYGON ((2116 248, 2224 248, 2224 390, 2116 390, 2116 248))
    - POLYGON ((1696 286, 1982 0, 2016 0, 1696 320, 1696 286))

# People are out at the end of any street. Each exit is a strip along the edge, and takes in all the streets that end there.
exits:
  - {id: old-town-south, area: "POLYGON ((0 0, 790 0, 790 2, 0 2, 0 0))"}
  - {id: west-avenue-south, area: "POLYGON ((790 0, 820 0, 820 2, 790 2, 790 0))"}
  - {id: centre-south, area: "POLYGON ((820 0, 1658 0, 1658 2, 820 2, 820 0))"}
  - {id: east-avenue-south, area: "POLYGON ((1658 0, 1696 0, 1696 2, 1658 2, 1658 0))"}
  - {id: new-town-south, area: "POLYGON ((1696 0, 2500 0, 2500 2, 1696 2, 1696 0))"}
  - {id: north-west, area: "POLYGON ((0 798, 790 798, 790 800, 0 800, 0 798))"}
  - {id: west-avenue-north, area: "POLYGON ((790 798, 820 798, 820 800, 790 800, 790 798))"}
  - {id: north, area: "POLYGON ((820 798, 1658 798, 1658 800, 820 800, 820 798))"}
  - {id: east-avenue-north, area: "POLYGON ((1658 798, 1696 798, 1696 800, 1658 800, 1658 798))"}
  - {id: north-east, area: "POLYGON ((1696 798, 2500 798, 2500 800, 1696 800, 1696 798))"}
  - {id: west, area: "POLYGON ((0 2, 2 2, 2 798, 0 798, 0 2))"}
  - {id: east, area: "POLYGON ((2498 2, 2500 2, 2500 798, 2498 798, 2498 2))"}

people:
  - id: crowd
    count: 1000000
    speed: {mean: 1.34, sd: 0.26, min: 0.8}
    delay: {min: 0, max: 30}

measure:
  fps: 1
  cell: 2
