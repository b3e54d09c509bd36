format: 1
title: Cantilever under a uniform or a falling load
topics: [diagrams]
difficulty: 2
params:
  L: {si: 1.5 to 4.5 m by 0.25, us: 5 to 15 ft by 0.5}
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
  # Named here so that what a case adds comes after the statics.
  V_1: {}
  M_A: {}
parts:
  - ask: V_1
    about: the shear force $V(x)$ in terms of the wall's upward force $R_A$
    trap: [load-mirrored, sign-convention-reversed]
    without: [triangle-without-half, cut-triangle-without-half, cut-triangle-full-height]
  - text: Draw the shear-force and bending-moment diagrams, and mark the peak of each.
    draw: diagrams
    rubric:
      - text: The shear is {{ R_A }} at the wall and zero at the free end.
      - text: >-
          Between them it is a straight line under a uniform load, or a parabola that is level at the free end under
          a falling one.
      - text: The moment is hogging throughout, along a curve that is zero and level at the free end.
      - text: Its peak is marked at the wall, as {{ M_A }} or as the student's own value.
  - ask: M_A
    about: the bending moment at the wall
    kind: numeric
    signed: true
    trap: [triangle-arm-reversed, resultant-at-end]
    without: [load-mirrored, varying-load-as-uniform]
    why: >-
      This is the peak. A uniform load gives $-w0 * L**2 / 2$ and a parabola; one that falls to zero at the tip
      gives $-w0 * L**2 / 6$ and a cubic.
cases:
  uniform:
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: w0}]}}
    steps:
      V_1: {mistakes: {load-beyond-cut: R_A - w0 * (L - x)}}
      M_A: {mistakes: {simple-span-moment: -w0 * L**2 / 8}}
    minutes: [1.5, 3.5, 1]
  falling:
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: w0, end: 0}]}}
    steps:
      V_1:
        mistakes:
          load-mirrored:
            is: R_A - w0 * x**2 / (2 * L)
            say: The load between the wall and the cut was taken as a triangle that grows from the wall; it is a trapezoid.
    minutes: [4, 5, 1]
mistakes:
  load-mirrored: {likelihood: common}
  load-beyond-cut:
    title: Load taken from the wrong side of the cut
    feedback: The load between the cut and the free end was taken from the wall's force; the free body holds the load on the wall's side.
