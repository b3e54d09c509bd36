title: Quiz with problems of my own
bank: .
points: effort
questions:
  - scaffold-plank
  - hollow-shaft
  - {pick: 1, topic: composite}
