title: Quiz with problems of my own
bank: .
questions:
  - scaffold-plank
  - hollow-shaft
  - {pick: 1, topic: composite}
