title: Drill sketch
topics: [drill-statics]
difficulty: 3
params:
  L: 2 to 6 m by 0.5
  w: 2 to 30 kN/m by 1
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: fixed, at: 0}]
    loads: [{type: distributed, from: 0, to: L, start: w}]
text: A cantilever {{ L }} long carries {{ w }}.
steps:
  statics: {use: beam-statics}
parts:
  - text: Draw both diagrams.
    draw: diagrams
    rubric:
      - {text: The shear is a straight line., points: 1}
      - {text: "The moment at the wall is {{ M_1(0) }}.", points: 3}
