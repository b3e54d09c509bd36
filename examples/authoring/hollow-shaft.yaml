# A problem with its own picture and no model. Nothing proves its key, so it is marked as not solver-checked.
format: 1
title: Torsion of a hollow shaft
topics: [torsion]
difficulty: 1
params:
  T: {si: 0.5 to 8 kN*m by 0.1, us: 5 to 70 kip*in by 1}
  d_o: {si: 50 to 100 mm by 5, us: 2 to 4 in by 0.25}
  d_i: {si: 30 to 80 mm by 5, us: 1.25 to 3.25 in by 0.25}
require:
  - 0.55 <= d_i / d_o <= 0.85
  - 20 MPa <= tau_max <= 100 MPa
figure:
  image: hollow-shaft.svg
  alt: A hollow shaft, fixed at its left end, with a torque T at its right end. Beside it is its ring-shaped section.
  width: 110
text: |
  A steel shaft has an outside diameter {{ d_o = }} and an inside diameter {{ d_i = }}. It carries a torque
  {{ T = }}.
steps:
  J:
    say: The ring's polar moment of inertia is that of the whole circle, less the hole's.
    is: pi * (d_o**4 - d_i**4) / 32
    mistakes:
      hole-ignored: pi * d_o**4 / 32
      bending-inertia: J / 2
  r:
    say: The stress is greatest at the outer surface.
    is: d_o / 2
    mistakes: {diameter-for-arm: d_o, inner-surface: d_i / 2}
  tau_max:
    say: The torsion formula gives
    is: T * r / J
parts:
  - {ask: tau_max, about: the greatest shear stress, kind: numeric, trap: diameter-for-arm}
minutes: 4
mistakes:
  bending-inertia:
    title: I used for J
    feedback: The moment of inertia for bending was used; the polar one is twice as large.
  diameter-for-arm:
    likelihood: common
    title: Diameter used for the radius
    feedback: The outer surface is a radius from the axis; the diameter was used.
  inner-surface:
    title: Stress at the inner surface
    feedback: This is the stress at the bore; it grows with the distance from the axis.
