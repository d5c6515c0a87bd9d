name: Café Müller
scenario: rimea-01
trials: 3
set:
  duration: 90.5
vary:
  stallAfter: [20, 30.5]
