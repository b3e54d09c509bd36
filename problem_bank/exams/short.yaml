format: 1
title: Short quiz on bending
course: Mechanics of Materials
space: 35 mm
points: effort
questions:
  - {problem: simply-supported-uniform, parts: [a]}
  - {problem: dam-planks, parts: [a], kind: numeric}
  - {problem: reinforced-concrete, kind: choice}
  - {pick: 1, from: [timber-depth, allowable-uniform-load, shaft-diameter]}
