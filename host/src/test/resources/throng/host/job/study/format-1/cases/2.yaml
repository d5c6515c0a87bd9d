format: 1
name: Closet
description: ''
model: crowd
duration: 30
stallAfter: 60
seed: 1
plan: {walkable: 'POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0))', periodic: false}
exits:
- {id: door, area: 'POLYGON ((3.5 1, 4 1, 4 2, 3.5 2, 3.5 1))', opens: 0}
waypoints: []
stairs: []
people:
- id: crowd
  count: 3
  placement: random
  spacing: 0.5
  delay: 0
  groups: [1]
  radius: 0.194
  speed: {mean: 1.34, sd: 0.26, min: 0.56, max: 2.12}
  mass: 71.5
  valence: 0
  arousal: 0
  personality:
    openness: {mean: 0.5, sd: 0.25, min: 0, max: 1}
    conscientiousness: {mean: 0.5, sd: 0.25, min: 0, max: 1}
    extraversion: {mean: 0.5, sd: 0.25, min: 0, max: 1}
    agreeableness: {mean: 0.5, sd: 0.25, min: 0, max: 1}
    neuroticism: {mean: 0.5, sd: 0.25, min: 0, max: 1}
stepsPerSecond: 30
movement: {sight: 3, neighbours: 10, horizon: 1, wallHorizon: 0.25, maxSpeed: 3.3333333333333335, speedLimit: preferred,
  personalSpace: 0.3}
walking: {timeGap: 1.05, hurry: 2.3, hurryTime: 9, foresight: 0.5, inertia: 0.02, keepRight: 0.2, turnTime: 0.1,
  giveWay: 0.12, giveWayRange: 0.06, patience: 2, squeeze: 0.1, clearance: 0.3, wallCost: 0.4, crowdAversion: 0.8,
  queueAversion: 1}
emotion:
  contagion: none
  beta: auto
  omega: 0.05
  theta: 0.001
  tauMax: 10
  attentionBias: 0.75
  panicRadius: 0.7071067811865476
  neutralRadius: 0.1
  intrusionGate: 0.1
  fleeTurn: 60
  push: {force: 200, reach: 0.816, angle: 45, hindered: 0.5, recovery: 0.5}
  durupinar: {dose: 0.1, doseSd: 0.01, memory: 0.3333333333333333}
triggers: []
measure:
  fps: 5
  cell: 1
  lines: []
  areas: []
output: {fps: auto, text: false}
