format: 1
title: Shear stress in a T-beam
topics: [shear, unsymmetric]
difficulty: 3
params:
  b_f: {si: 100 to 220 mm by 10, us: 4 to 9 in by 0.5}
  t_f: {si: 16 to 30 mm by 2, us: 0.625 to 1.25 in by 0.125}
  t_w: {si: 12 to 26 mm by 2, us: 0.5 to 1 in by 0.125}
  h_w: {si: 140 to 260 mm by 10, us: 5.5 to 10 in by 0.5}
  V: {si: 30 to 200 kN by 5, us: 7 to 45 kip by 1}
require: [y_bar <= h_w - 15 mm, 10 MPa <= tau_max <= 80 MPa]
model:
  shear: V
  section:
    parts:
      - {shape: rectangle, width: t_w, height: h_w}
      - {shape: rectangle, width: b_f, height: t_f, bottom: h_w}
figure: {hatch: steel, solution: [shear]}
text: A steel T-beam of the section shown carries a vertical shear force {{ V = }}.
steps:
  section: {use: section-properties}
  Q:
    say: The peak is at the neutral axis, which lies in the web. The area below it is the simpler one to take.
    is: t_w * y_bar**2 / 2
    mistakes: {q-arm-to-outer-fibre: t_w * y_bar**2, q-flange-only: A_2 * (y_2 - y_bar), q-both-sides: 2 * Q}
  tau_max:
    say: The cut crosses only the web.
    is: V * Q / (I * t_w)
    mistakes:
      wrong-thickness: [V * Q / (I * b_f), V * Q / (I * t_f)]
      average-shear: V / (A_1 + A_2)
      rectangle-factor: 1.5 * V / (A_1 + A_2)
parts:
  - {ask: tau_max, about: the greatest shear stress, check: stress.max_shear}
