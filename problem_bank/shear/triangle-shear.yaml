format: 1
title: Shear stress in a triangular section
topics: [shear, unsymmetric]
difficulty: 4
params:
  b: {si: 60 to 180 mm by 10, us: 2.5 to 7 in by 0.25}
  h: {si: 90 to 240 mm by 10, us: 3.5 to 9.5 in by 0.5}
  V: {si: 10 to 120 kN by 5, us: 2 to 27 kip by 1}
require: [1 <= h / b <= 2, 3 MPa <= tau_max <= 40 MPa]
model:
  shear: V
  section: {parts: [{shape: trapezoid, top_width: 0, bottom_width: b, height: h}]}
figure: {hatch: aluminium, solution: [shear]}
text: |
  A bar's section is an isosceles triangle of base {{ b = }} and height {{ h = }}, with $I = b * h**3 / 36$ about
  its neutral axis. It carries a vertical shear force {{ V = }}.
steps:
  I:
    say: The moment of inertia is
    is: b * h**3 / 36
    mistakes: {inertia-about-base: b * h**3 / 12, wrong-axis: h * b**3 / 36}
  u:
    say: >-
      A cut at a depth $u$ below the apex has width $t = b * u / h$ and $Q = b * u**2 * (h - u) / (3 * h)$. So
      $Q / t = u * (h - u) / 3$, which peaks at mid-height and not at the neutral axis.
    is: h / 2
    mistakes: {peak-at-neutral-axis: 2 * h / 3}
  Q:
    say: There the first moment is
    is: b * u**2 * (h - u) / (3 * h)
    mistakes: {q-arm-from-cut: b * u**3 / (6 * h), q-arm-to-outer-fibre: b * u**2 / 3, area-as-rectangle: 2 * Q}
  t: {say: The width there is, is: b * u / h, mistakes: {wrong-thickness: b}}
  tau_max:
    say: The shear formula gives
    is: V * Q / (I * t)
    mistakes: {average-shear: 2 * V / (b * h)}
parts:
  - {ask: tau_max, about: the greatest shear stress that the shear formula gives, check: stress.max_shear}
mistakes:
  peak-at-neutral-axis:
    title: Peak assumed at the neutral axis
    feedback: The stress was found at the neutral axis; where the width varies it peaks where Q/t does.
  area-as-rectangle:
    title: Triangle's area doubled
    feedback: The area beyond the cut was taken as width times depth; the half was lost.
