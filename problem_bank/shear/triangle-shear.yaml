format: 1
title: Shear stress in a triangular section
topics: [shear, unsymmetric]
difficulty: 4
params:
  b: {si: 70 to 150 mm by 10, us: 2.75 to 6 in by 0.25}
  h: {si: 110 to 220 mm by 10, us: 4.5 to 8.5 in by 0.5}
  V: {si: 20 to 120 kN by 5, us: 5 to 27 kip by 1}
  e: {si: 30 to 60 mm by 5, us: 1.25 to 2.5 in by 0.25}
require: [1 <= h / b <= 2, 0.24 <= e / h <= 0.3, 3 MPa <= tau_max <= 40 MPa]
model:
  shear: V
  section: {parts: [{shape: trapezoid, top_width: 0, bottom_width: b, height: h}]}
figure: {hatch: aluminium, points: {D: [0, h - e]}, dimensions: [[y, h - e, h, e]], solution: [shear]}
text: |
  A bar's section is an isosceles triangle of base {{ b = }} and height {{ h = }}, with $I = b * h**3 / 36$ about
  its neutral axis. It carries a vertical shear force {{ V = }}.
steps:
  I: {say: About the neutral axis the moment of inertia is, is: b * h**3 / 36}
  u:
    say: >-
      The width varies, so the stress peaks where $Q / t$ does. A cut at a depth $u$ below the apex has the width
      $t = b * u / h$. The triangle above it has the area $t * u / 2$. Its centroid is $2 * u / 3$ below the apex and the
      neutral axis is $2 * h / 3$ below, so its arm is $2 * (h - u) / 3$. Then $Q / t = u * (h - u) / 3$. Set the
      derivative of this with respect to $u$ to zero.
    solves: (h - 2 * u) / 3 = 0
    is: h / 2
    mistakes:
      peak-at-neutral-axis: 2 * h / 3
      wrong-thickness:
        is: 2 * h / 3
        say: The base was used as the width of every cut, which wrongly puts the peak at the neutral axis.
  t:
    say: The peak is at mid-height, where the width is
    is: b * u / h
    mistakes:
      wrong-thickness: &base {is: b, say: The base was used as the width of the cut; the section is narrower there.}
  Q:
    say: The area above that cut, times its arm, is
    is: b * u**2 * (h - u) / (3 * h)
    mistakes:
      area-as-rectangle: 2 * Q
  tau_max:
    say: The shear formula gives
    is: V * Q / (I * t)
    mistakes: {average-shear: V / (b * h / 2)}
  t_e: {say: At the depth $e$ the width is, is: b * e / h, mistakes: {wrong-thickness: *base}}
  Q_e:
    say: The triangle above $D$ has the area $b * e**2 / (2 * h)$, and its centroid is $2 * e / 3$ below the apex.
    is: b * e**2 / (2 * h) * (2 * h / 3 - 2 * e / 3)
    mistakes:
      centroid-from-apex: b * e**2 / (2 * h) * (2 * h / 3 - e / 3)
      area-as-rectangle: 2 * Q_e
  tau_e:
    say: The shear formula gives
    is: V * Q_e / (I * t_e)
    mistakes: {average-shear: V / (b * h / 2)}
parts:
  # The peak happens to be 3V/2A, as in a rectangle, so the second part asks for a stress that needs VQ/It.
  - ask: tau_max
    about: the greatest shear stress that the shear formula gives
    check: stress.max_shear
    kind: numeric
    trap: peak-at-neutral-axis
  - ask: tau_e
    about: the shear stress at point $D$, which is {{ e = }} below the apex
    check: stress.shear_at(h - e)
    kind: numeric
    trap: wrong-thickness
lesson: >-
  Where the width varies, the shear stress need not peak at the neutral axis. A triangle's peak is at mid-height, and
  only by coincidence is it 1.5 times the average, as a rectangle's is.
minutes: [5, 5]
mistakes:
  peak-at-neutral-axis:
    likelihood: common
    title: Peak assumed at the neutral axis
    feedback: The peak was taken to be at the neutral axis. Where the width varies, the stress peaks where Q/t does.
  centroid-from-apex:
    title: Triangle's centroid at the wrong third
    feedback: The centroid of the triangle above the cut was put a third of the way down from the apex; it is two thirds.
  area-as-rectangle:
    title: Triangle's half lost from Q
    feedback: The area of the triangle above the cut was taken as width times depth; the half was lost.
