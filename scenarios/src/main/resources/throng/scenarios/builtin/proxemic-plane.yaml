# The 10 % row of Table 1 of Bandini et al. (2023), where 61.7 % of those who move are stuck in a step.
format: 1
name: Keeping a distance
description: People roam a torus of 51 x 51 cells and keep their distance
model: proxemic
duration: 166.6              # 500 steps

plan:
  walkable: POLYGON ((0 0, 20.4 0, 20.4 20.4, 0 20.4, 0 0))
  periodic: true             # false puts walls around it

proxemic:
  environment: outdoor       # or indoor
  friction: 0                # the chance that nobody gets a contested cell
  weights: fitted            # or a CSV file, such as one from 'throng fit'

people:
  - {id: moving, count: 123, masked: 0.5}
  - {id: still, count: 130, masked: 0.5, still: true}
