# A city district of our own design, 2 km by 1 km, at the end of a festival that has filled all its streets.
#
#   y = 1000  +----------+--+-----------+--+----------+
#             |          |  | north bank|  |          |
#        700  +~~=~~=~~=~+  +~~=~~=~~=~~+  +~~=~~=~~=~+    the river, and its bridges
#        650  | old town |  |  centre   |  | new town |
#             |  market  |  |   park    |  |\  square |
#          0  +----------+--+-----------+--+-\--------+
#           x = 0       630             1348         2000
#                   West Avenue      East Avenue
#
# For a tenth of the crowd: --set people.crowd.count=100000
format: 1
name: District
description: A million people leave a city district of 2 km² by its streets and bridges
duration: 1200
stepsPerSecond: 10

plan:
  walkable: POLYGON ((0 0, 2000 0, 2000 1000, 0 1000, 0 0))
  # Each line is a row of blocks, from west to east. The avenues, 30 and 40 m wide, are the gaps between the quarters.
  obstacles:
    # The old town: blocks of 30 by 44 m, and lanes of 10 m.
    - {area: "POLYGON ((0 0, 30 0, 30 44, 0 44, 0 0))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 54, 30 54, 30 98, 0 98, 0 54))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 108, 30 108, 30 152, 0 152, 0 108))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 162, 30 162, 30 206, 0 206, 0 162))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 216, 30 216, 30 260, 0 260, 0 216))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 270, 30 270, 30 314, 0 314, 0 270))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 324, 30 324, 30 368, 0 368, 0 324))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 378, 30 378, 30 422, 0 422, 0 378))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 432, 30 432, 30 476, 0 476, 0 432))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 486, 30 486, 30 530, 0 530, 0 486))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 540, 30 540, 30 584, 0 584, 0 540))", repeat: 16, step: [40, 0]}
    - {area: "POLYGON ((0 594, 30 594, 30 638, 0 638, 0 594))", repeat: 16, step: [40, 0]}
    # The centre: blocks of 38 by 53 m, and streets of 12 m.
    - {area: "POLYGON ((660 0, 698 0, 698 53, 660 53, 660 0))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 65, 698 65, 698 118, 660 118, 660 65))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 130, 698 130, 698 183, 660 183, 660 130))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 195, 698 195, 698 248, 660 248, 660 195))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 260, 698 260, 698 313, 660 313, 660 260))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 325, 698 325, 698 378, 660 378, 660 325))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 390, 698 390, 698 443, 660 443, 660 390))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 455, 698 455, 698 508, 660 508, 660 455))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 520, 698 520, 698 573, 660 573, 660 520))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 585, 698 585, 698 638, 660 638, 660 585))", repeat: 14, step: [50, 0]}
    # The new town: blocks of 36 by 118 m, and streets of 12 m.
    - {area: "POLYGON ((1388 0, 1424 0, 1424 118, 1388 118, 1388 0))", repeat: 13, step: [48, 0]}
    - {area: "POLYGON ((1388 130, 1424 130, 1424 248, 1388 248, 1388 130))", repeat: 13, step: [48, 0]}
    - {area: "POLYGON ((1388 260, 1424 260, 1424 378, 1388 378, 1388 260))", repeat: 13, step: [48, 0]}
    - {area: "POLYGON ((1388 390, 1424 390, 1424 508, 1388 508, 1388 390))", repeat: 13, step: [48, 0]}
    - {area: "POLYGON ((1388 520, 1424 520, 1424 638, 1388 638, 1388 520))", repeat: 13, step: [48, 0]}
    # The river, with a quay of 12 m on either side.
    - POLYGON ((0 650, 2000 650, 2000 700, 0 700, 0 650))
    # The north bank: blocks of about 40 by 88 m, and streets of 12 m.
    - {area: "POLYGON ((0 712, 41.5 712, 41.5 800, 0 800, 0 712))", repeat: 12, step: [53.5, 0]}
    - {area: "POLYGON ((0 812, 41.5 812, 41.5 900, 0 900, 0 812))", repeat: 12, step: [53.5, 0]}
    - {area: "POLYGON ((0 912, 41.5 912, 41.5 1000, 0 1000, 0 912))", repeat: 12, step: [53.5, 0]}
    - {area: "POLYGON ((660 712, 698 712, 698 800, 660 800, 660 712))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 812, 698 812, 698 900, 660 900, 660 812))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((660 912, 698 912, 698 1000, 660 1000, 660 912))", repeat: 14, step: [50, 0]}
    - {area: "POLYGON ((1388 712, 1428 712, 1428 800, 1388 800, 1388 712))", repeat: 12, step: [52, 0]}
    - {area: "POLYGON ((1388 812, 1428 812, 1428 900, 1388 900, 1388 812))", repeat: 12, step: [52, 0]}
    - {area: "POLYGON ((1388 912, 1428 912, 1428 1000, 1388 1000, 1388 912))", repeat: 12, step: [52, 0]}
  # These are floor, whatever was drawn above.
  openings:
    # The avenues' bridges, and twelve of 12 m.
    - POLYGON ((630 650, 660 650, 660 700, 630 700, 630 650))
    - POLYGON ((1348 650, 1388 650, 1388 700, 1348 700, 1348 650))
    - {area: "POLYGON ((95 650, 107 650, 107 700, 95 700, 95 650))", repeat: 3, step: [160.5, 0]}
    - {area: "POLYGON ((748 650, 760 650, 760 700, 748 700, 748 650))", repeat: 6, step: [100, 0]}
    - {area: "POLYGON ((1532 650, 1544 650, 1544 700, 1532 700, 1532 650))", repeat: 3, step: [156, 0]}
    # The park, with a lake and a stage.
    - >-
      POLYGON ((848 248, 1160 248, 1160 455, 848 455, 848 248),
      (890 330, 915 295, 965 285, 1005 305, 1015 345, 990 385, 945 400, 905 375, 890 330),
      (1090 325, 1115 325, 1115 375, 1090 375, 1090 325))
    # The market of the old town, with its church.
    - POLYGON ((230 260, 360 260, 360 378, 230 378, 230 260), (275 305, 320 305, 320 330, 275 330, 275 305))
    # The square of the new town, and the boulevard that cuts across its blocks.
    - POLYGON ((1664 378, 1772 378, 1772 520, 1664 520, 1664 378))
    - POLYGON ((1388 366, 1754 0, 1788 0, 1388 400, 1388 366))

# People are out at the end of any street. Each exit is a strip along the edge, and takes in all the streets that end there.
exits:
  - {id: old-town-south, area: "POLYGON ((0 0, 630 0, 630 2, 0 2, 0 0))"}
  - {id: west-avenue-south, area: "POLYGON ((630 0, 660 0, 660 2, 630 2, 630 0))"}
  - {id: centre-south, area: "POLYGON ((660 0, 1348 0, 1348 2, 660 2, 660 0))"}
  - {id: east-avenue-south, area: "POLYGON ((1348 0, 1388 0, 1388 2, 1348 2, 1348 0))"}
  - {id: new-town-south, area: "POLYGON ((1388 0, 2000 0, 2000 2, 1388 2, 1388 0))"}
  - {id: north-west, area: "POLYGON ((0 998, 630 998, 630 1000, 0 1000, 0 998))"}
  - {id: west-avenue-north, area: "POLYGON ((630 998, 660 998, 660 1000, 630 1000, 630 998))"}
  - {id: north, area: "POLYGON ((660 998, 1348 998, 1348 1000, 660 1000, 660 998))"}
  - {id: east-avenue-north, area: "POLYGON ((1348 998, 1388 998, 1388 1000, 1348 1000, 1348 998))"}
  - {id: north-east, area: "POLYGON ((1388 998, 2000 998, 2000 1000, 1388 1000, 1388 998))"}
  - {id: west, area: "POLYGON ((0 2, 2 2, 2 998, 0 998, 0 2))"}
  - {id: east, area: "POLYGON ((1998 2, 2000 2, 2000 998, 1998 998, 1998 2))"}

people:
  - id: crowd
    count: 1000000
    speed: {mean: 1.34, sd: 0.26, min: 0.8}
    delay: {min: 0, max: 30}

measure:
  fps: 1
  cell: 2
