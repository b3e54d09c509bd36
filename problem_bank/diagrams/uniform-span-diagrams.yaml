format: 1
title: Shear and moment in a uniformly loaded span
topics: [diagrams]
difficulty: 1
params:
  L: {si: 3 to 12 m by 0.5, us: 10 to 36 ft by 1}
  w: {si: 2 to 30 kN/m by 0.5, us: 0.2 to 2.4 kip/ft by 0.05}
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w}]
figure: {x_axis: true}
text: |
  A simply supported beam of span {{ L = }} carries a uniform load {{ w = }}. Shear is positive when the forces
  to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
  R_B: {mistakes: {half-span-for-span: W_1 / 4, triangle-shares: [W_1 / 3, 2 * W_1 / 3]}}
  M_pos:
    mistakes:
      cantilever-moment: w * L**2 / 2
      resultant-as-point-load: w * L**2 / 4
      fixed-end-moment: w * L**2 / 12
      half-span-for-span: w * (L / 2)**2 / 8
parts:
  - ask: [V_1, M_1]
    about: [the shear force $V(x)$, the bending moment $M(x)$]
    why: In symbols, $V = w * (L / 2 - x)$ and $M = w * (L * x - x**2) / 2$.
  - {draw: diagrams}
  - {ask: M_pos, about: the greatest bending moment, why: "In symbols this is $w * L**2 / 8$, at midspan."}
