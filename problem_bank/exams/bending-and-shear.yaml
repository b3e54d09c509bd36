format: 1
title: Bending and shear quiz
course: Mechanics of Materials
instructions: Answer every question. All materials are linearly elastic. Options are rounded to three figures.
questions:
  - simply-supported-uniform
  - dam-planks
  - cantilever-self-weight
  - shaft-diameter
  - {problem: inverted-t, parts: [a, b, c, d]}
  - {problem: built-up-boards, parts: [a, b]}
  - {problem: square-on-diagonal, parts: [a, b], kind: choice}
  - {problem: bonded-box, parts: [a], kind: choice}
  - {problem: reinforced-concrete, kind: choice}
  - {problem: composite-strips, parts: [a, b, c, d]}
  - {problem: shear-stress-profile, space: 0 mm}   # Room kept for its working would make a sixth page.
  - {problem: timber-depth, parts: [a], kind: choice}
  - {problem: timber-width, parts: [a], kind: numeric}
