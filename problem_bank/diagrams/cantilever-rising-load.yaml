format: 1
title: Cantilever under a load that rises to its tip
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
    loads: [{type: distributed, from: 0, to: L, start: 0, end: w0}]
figure: {x_axis: true}
text: |
  A cantilever of length {{ L = }} carries a load that rises linearly from zero at the wall to {{ w0 = }} at the
  free end. Shear is positive when the forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
parts:
  - ask: [V_1, M_1]
    about: [the shear force $V(x)$, the bending moment $M(x)$]
    why: In symbols, $V = w0 * (L**2 - x**2) / (2 * L)$ and $M = w0 * (-2 * L**3 + 3 * L**2 * x - x**3) / (6 * L)$.
  - text: Draw the shear-force and bending-moment diagrams. Mark the reactions at the wall and each peak.
    draw: diagrams
    rubric:
      - text: The wall exerts an upward force of {{ R_A }}.
      - text: The shear falls from {{ R_A }} to zero along a parabola that is level at the wall.
      - text: The moment is greatest in magnitude at the wall, where it is {{ M_A }}.
      - text: The moment rises to zero along a cubic that is level at the free end.
