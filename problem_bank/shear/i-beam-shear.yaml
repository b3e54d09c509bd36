format: 1
title: Shear stress in the web of an I-beam
topics: [shear]
difficulty: 3
params:
  b_f: {si: 140 to 260 mm by 10, us: 5.5 to 10 in by 0.5}
  t_f: {si: 12 to 24 mm by 2, us: 0.5 to 1 in by 0.125}
  t_w: {si: 8 to 16 mm by 2, us: 0.3125 to 0.625 in by 0.0625}
  h_w: {si: 240 to 480 mm by 20, us: 10 to 19 in by 1}
  V: {si: 60 to 400 kN by 10, us: 14 to 90 kip by 2}
require:
  - t_w < t_f
  - 1.2 * b_f <= h_w
  - 15 MPa <= tau_max <= 90 MPa
  - tau_max >= 1.06 * V / (t_w * h_w) # The web's average must not pass for the peak.
model:
  shear: V
  section:
    parts:
      - {shape: rectangle, width: b_f, height: t_f}
      - {shape: rectangle, width: t_w, height: h_w, bottom: t_f}
      - {shape: rectangle, width: b_f, height: t_f, bottom: t_f + h_w}
figure: {hatch: steel, solution: [shear]}
text: A welded steel I-beam of the section shown carries a vertical shear force {{ V = }}.
steps:
  section:
    use: section-properties
    without: [wrong-axis, inertia-about-base, own-inertia-omitted, part-counted-once]
  A_prime:
    say: $Q$ is an area times the distance of its centroid from the neutral axis. For one flange,
    is: b_f * t_f
    show: area-above(t_f + h_w)
  y_bar_prime: {is: (h_w + t_f) / 2, line: own}
  Q_f:
    is: A_prime * y_bar_prime
    show: none
    mistakes:
      q-both-sides:
        is: 2 * A_prime * y_bar_prime
        say: Both flanges were counted in Q; only the area on one side of the cut belongs in it.
  Q_max:
    say: For a cut at the neutral axis, add half of the web, of area $t_w * h_w / 2$ and arm $h_w / 4$.
    is: Q_f + t_w * h_w**2 / 8
    show: shaded-above(t_f + h_w / 2)
    mistakes:
      q-web-only: t_w * h_w**2 / 8
      q-flange-only: Q_f
  tau_max:
    say: The shear stress is greatest at the neutral axis, where $Q$ is greatest and the cut crosses only the web.
    is: V * Q_max / (I * t_w)
    mistakes:
      average-shear: &average
        is: V / (2 * b_f * t_f + t_w * h_w)
        say: The force was divided by the whole area. The web carries nearly all of it, and its stress needs VQ/It.
      rectangle-factor: 1.5 * V / (2 * b_f * t_f + t_w * h_w)
      web-average: V / (t_w * h_w)
  tau_min:
    say: In the web it is least beside a flange, where only the flange lies beyond the cut.
    is: V * Q_f / (I * t_w)
    mistakes:
      wrong-thickness:
        is: V * Q_f / (I * b_f)
        say: The flange's width was used for t, which gives the stress in the flange. In the web, t is the web's thickness.
      average-shear: *average
      web-average: V / (t_w * h_w)
parts:
  - ask: tau_max
    about: the greatest shear stress that the shear formula gives in the web
    check: stress.max_shear
    kind: numeric # Among options, the web's average would be nearest to the key.
    trap: web-average
  - ask: tau_min
    about: the least shear stress that it gives in the web
    check: stress.shear_at(t_f + h_w * (1 - 1e-9)) # just inside the web
    kind: numeric
    trap: wrong-thickness
lesson: >-
  A flange makes $Q$ large even at the end of the web, so the whole web is well stressed in shear: here from
  {{ tau_min }} to {{ tau_max }}.
minutes: [7, 2]
mistakes:
  q-both-sides: {likelihood: rare}
  q-web-only: {likelihood: rare}
  rectangle-factor: {likelihood: rare}
  web-average:
    likelihood: common
    title: Web's average stress used
    feedback: >-
      The force was divided by the web's area, which gives only an average. VQ/It is greater at the neutral axis, and
      less beside a flange.
