format: 1
title: Shear stress in a round bar or tube
topics: [shear]
difficulty: 2
params:
  d: {si: 40 to 160 mm by 5, us: 1.5 to 6.5 in by 0.25}
  t: {si: 5 to 20 mm by 1, us: 0.25 to 0.75 in by 0.0625}
  V: {si: 10 to 200 kN by 5, us: 2 to 45 kip by 1}
require: [5 MPa <= tau_max <= 80 MPa]
model: {shear: V}
figure: {hatch: steel, solution: [shear]}
steps:
  section: {use: circle}
  Q:
    say: The peak is at the neutral axis. A semicircle's area is $pi * d**2 / 8$ and its arm $2 * d / (3 * pi)$, so
    is: d**3 / 12
    mistakes: {q-both-sides: 2 * Q, q-arm-to-outer-fibre: pi * d**3 / 16, semicircle-arm-at-middle: pi * d**3 / 32}
  tau_max:
    say: The cut is one diameter wide.
    is: V * Q / (I * d)
    mistakes:
      wrong-thickness: 2 * V * Q / (I * d)
      average-shear: 4 * V / (pi * d**2)
      wrong-shape-factor: 6 * V / (pi * d**2)
parts:
  - {ask: tau_max, about: the greatest shear stress, check: stress.max_shear}
cases:
  solid:
    text: A solid steel shaft of diameter {{ d = }} carries a vertical shear force {{ V = }}.
    model: {section: {parts: [{shape: circle, diameter: d, centre: d / 2}]}}
  tube:
    text: A steel tube of outer diameter {{ d = }} and wall {{ t = }} carries a vertical shear force {{ V = }}.
    require: [6 <= d / t <= 16]
    model:
      section:
        parts:
          - {shape: circle, diameter: d, centre: d / 2}
          - {shape: circle, diameter: d - 2 * t, centre: d / 2, hole: true}
    steps:
      section: {use: tube}
      Q:
        say: The peak is at the neutral axis. A semicircle's first moment is $d**3 / 12$; subtract the hole's.
        is: (d**3 - d_i**3) / 12
        mistakes:
          q-arm-to-outer-fibre: pi * d * (d**2 - d_i**2) / 16
          semicircle-arm-at-middle: pi * (d**3 - d_i**3) / 32
      tau_max:
        say: The cut crosses the wall twice.
        is: V * Q / (I * 2 * t)
        mistakes:
          wrong-thickness: [V * Q / (I * t), V * Q / (I * d)]
          average-shear: 4 * V / (pi * (d**2 - d_i**2))
          wrong-shape-factor: 16 * V / (3 * pi * (d**2 - d_i**2))
mistakes:
  semicircle-arm-at-middle:
    title: Semicircle's centroid at half the radius
    feedback: A semicircle's centroid was put at half the radius; it is 4r/3π from the diameter.
