format: 1
title: Bending and shear quiz
course: Mechanics of Materials
instructions: Answer every question. All materials are linearly elastic. Options are rounded to three figures.
questions:
  - simply-supported-uniform
  - dam-planks
  - cantilever-self-weight
  - shaft-diameter
  - inverted-t
  - built-up-boards
  - square-on-diagonal
  - bonded-box
  - reinforced-concrete
  - composite-strips
  - shear-stress-profile
  - timber-depth
  - {problem: timber-width, kind: numeric}
