title: Drill span
topics: [drill-statics]
difficulty: 2
minutes: 2
params:
  a: 1 to 3 m by 0.5
  b: 3.5 to 6 m by 0.5
  P: 10 to 60 kN by 2
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b}]
    loads: [{type: point, at: a, force: P}]
text: A load of {{ P }} stands {{ a }} from one support and {{ b }} from the other.
steps:
  statics: {use: beam-statics}
parts:
  - {diagram: moment}
