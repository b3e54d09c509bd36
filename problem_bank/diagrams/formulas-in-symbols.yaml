format: 1
title: Shear and moment in symbols
topics: [diagrams]
difficulty: 3
params:
  L: {si: 2 to 6 m by 0.25, us: 6 to 20 ft by 1}
  w: {si: 3 to 30 kN/m by 1, us: 0.3 to 2.4 kip/ft by 0.1}
model:
  beam: {length: L, points: {A: 0, B: L}}
figure: {x_axis: true}
text: |
  The beam is loaded as shown. Shear is positive when the forces to the left of a cut add upward, and moment
  when it sags the beam.
steps:
  statics: {use: beam-statics}
  V_1: {mistakes: {half-load-for-shear: V_1 / 2}}
  M_mid: {say: Put $x = L / 2$ in the moment., is: M_1(L / 2), check: beam.M(L / 2)}
parts:
  - {ask: V_1, in: [w, L], about: the shear force $V(x)$}
  - {ask: M_mid, about: the bending moment at the middle of the beam, signed: true, kind: numeric}
cases:
  simple-uniform:
    model: {beam: {supports: &simple [{type: pin, at: 0}, {type: roller, at: L}],
                   loads: &uniform [{type: distributed, from: 0, to: L, start: w}]}}
  simple-rising:
    model: {beam: {supports: *simple, loads: &rising [{type: distributed, from: 0, to: L, start: 0, end: w}]}}
  simple-falling:
    model: {beam: {supports: *simple, loads: &falling [{type: distributed, from: 0, to: L, start: w, end: 0}]}}
  simple-doubling:
    model: {beam: {supports: *simple, loads: &doubling [{type: distributed, from: 0, to: L, start: w, end: 2 * w}]}}
  left-wall-uniform: {model: {beam: {supports: &left [{type: fixed, at: 0}], loads: *uniform}}}
  left-wall-rising: {model: {beam: {supports: *left, loads: *rising}}}
  left-wall-falling: {model: {beam: {supports: *left, loads: *falling}}}
  left-wall-doubling: {model: {beam: {supports: *left, loads: *doubling}}}
  right-wall-rising: {model: {beam: {supports: &right [{type: fixed, at: L}], loads: *rising}}}
  right-wall-falling: {model: {beam: {supports: *right, loads: *falling}}}
  right-wall-doubling: {model: {beam: {supports: *right, loads: *doubling}}}
