# Case 1 of Vizzari et al. at the station Arafat I. Its dimensions are not published, so this plan is an approximation.
format: 1
name: Arafat I, case 1
description: One group of 250 pilgrims leaves its waiting box for the ramp
model: groups
duration: 600

plan:
  walkable: POLYGON ((0 0, 64 0, 64 35, 0 35, 0 0))
  obstacles:
    # The station's wall, with the platform behind it, and the ramp along it: 3 m wide, and entered from the west.
    - POLYGON ((0 29, 57 29, 57 30, 0 30, 0 29))
    - POLYGON ((30 25.5, 64 25.5, 64 30, 60 30, 60 26, 30 26, 30 25.5))
    # The fences of two waiting boxes, each with a gate of 4 m.
    - POLYGON ((4 6, 16 6, 16 18, 12 18, 12 17.9, 15.9 17.9, 15.9 6.1, 4.1 6.1, 4.1 17.9, 8 17.9, 8 18, 4 18, 4 6))
    - POLYGON ((18 6, 30 6, 30 18, 26 18, 26 17.9, 29.9 17.9, 29.9 6.1, 18.1 6.1, 18.1 17.9, 22 17.9, 22 18, 18 18, 18 6))

waypoints:
  - {id: ramp, area: "POLYGON ((31 26, 32 26, 32 29, 31 29, 31 26))"}

exits:
  - {id: train, area: "POLYGON ((40 34, 64 34, 64 35, 40 35, 40 34))"}

people:
  - {id: box1, count: 250, groupSize: 250, via: ramp, area: "POLYGON ((18 6, 30 6, 30 18, 18 18, 18 6))"}
