format: 1
title: Shear and moment diagrams quiz
course: Mechanics of Materials
instructions: Answer every question. Ignore each beam's own weight.
points: effort
questions:
  - load-shear-and-moment
  - jumps-in-the-diagrams
  - simple-span-loads
  - {problem: trapezoidal-span, parts: [a, b, d]}
  - overhang-loads
  - {problem: formulas-in-symbols, parts: [a]}
  - hinged-beam
  - sketch-the-diagrams
