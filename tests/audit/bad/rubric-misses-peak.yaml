# The rubric has the moment over the support, and not the sagging peak.
title: Rubric misses a peak
params: {L: 5 to 8 m by 0.1, a: 1 to 1.5 m by 0.1, w: 2 to 9 kN/m by 0.5}
model:
  beam:
    length: L + a
    points: {A: 0, B: L, C: L + a}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L + a, start: w}]
text: The beam carries {{ w }}.
steps: {statics: {use: beam-statics}}
parts:
  - draw: diagrams
    rubric:
      - {text: "The greatest shear is {{ V_max | N }}.", points: 1}
      - {text: "The moment at $B$ is {{ M_B }}.", points: 1}
