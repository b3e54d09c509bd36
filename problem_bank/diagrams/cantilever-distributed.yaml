format: 1
title: Cantilever under a uniform or a falling load
topics: [diagrams]
difficulty: 2
params:
  L: {si: 1.5 to 6 m by 0.25, us: 5 to 20 ft by 0.5}
  w0: {si: 3 to 30 kN/m by 0.5, us: 0.3 to 2.4 kip/ft by 0.05}
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: fixed, at: 0}]
figure: {x_axis: true}
text: |
  A cantilever of length {{ L = }} carries the load shown, whose intensity at the wall is {{ w0 = }}. Shear is
  positive when the forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
  M_A:
    mistakes:
      simple-span-moment: -w0 * L**2 / 8
      fixed-end-moment: -w0 * L**2 / 12
      half-span-for-span: M_A / 4
      resultant-at-tip: -W_1 * L
      resultant-too-far-out: [-W_1 * 2 * L / 3, -W_1 * 3 * L / 4]
parts:
  - {ask: V_1, about: the shear force $V(x)$}
  - {draw: diagrams}
  - ask: M_A
    about: the bending moment at the wall
    signed: true
    why: >-
      This is the peak. A uniform load gives $-w0 * L**2 / 2$ and a parabola; one that falls to zero at the tip
      gives $-w0 * L**2 / 6$ and a cubic.
cases:
  uniform:
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: w0}]}}
  falling:
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: w0, end: 0}]}}
mistakes:
  resultant-too-far-out:
    title: Resultant too far from the wall
    feedback: The resultant was placed as for a load that grows toward the free end; it acts at this load's centroid.
