format: 1
title: Short quiz on bending
course: Mechanics of Materials
space: 35 mm
questions:
  - {problem: simply-supported-uniform, parts: [a]}
  - {problem: dam-planks, kind: numeric, points: 2}
  - {problem: reinforced-concrete, points: 2}
  - {pick: 1, from: [timber-depth, timber-width, shaft-diameter], points: 2}
