format: 1
title: Shear stress in a T-beam
topics: [shear, unsymmetric]
difficulty: 3
params:
  b_f: {si: 100 to 180 mm by 10, us: 4 to 7 in by 0.5}
  t_f: {si: 14 to 26 mm by 2, us: 0.5 to 1 in by 0.125}
  t_w: {si: 12 to 26 mm by 2, us: 0.5 to 1 in by 0.125}
  h_w: {si: 160 to 280 mm by 10, us: 6.5 to 11 in by 0.5}
  V: {si: 30 to 200 kN by 5, us: 7 to 45 kip by 1}
require:
  - y_bar <= 0.75 * h_w # The stress under the flange is then well below the peak.
  - t_w <= t_f
  - 10 MPa <= tau_max <= 80 MPa
model:
  shear: V
  section:
    parts:
      - {shape: rectangle, width: t_w, height: h_w}
      - {shape: rectangle, width: b_f, height: t_f, bottom: h_w}
figure: {hatch: steel, solution: [shear]}
text: A steel T-beam of the section shown carries a vertical shear force {{ V = }}.
steps:
  section:
    use: section-properties
    without:
      [wrong-axis, inertia-about-base, own-inertia-omitted, centroid-from-own-base, centroid-unweighted, transfer-to-base]
  Q:
    say: >-
      The stress peaks at the neutral axis, which lies in the web. Either side gives the same $Q$, and the lower is
      simpler: its area is $A_prime = t_w * y_bar$ and its arm $y_bar_prime = y_bar / 2$. Their product is
    is: t_w * y_bar**2 / 2
    mistakes:
      q-arm-to-outer-fibre:
        is: t_w * y_bar**2
        say: In Q, the arm of the web below the neutral axis was measured to the bottom; it runs only to its centroid.
      q-flange-only:
        is: A_2 * (y_2 - y_bar)
        say: Q counts only the flange, which gives the stress at the top of the web. The peak is at the neutral axis.
  tau_max:
    say: The cut crosses only the web, so its width in the shear formula is $t_w$.
    is: V * Q / (I * t_w)
    mistakes:
      wrong-thickness:
        is: V * Q / (I * b_f)
        say: The flange's width was used for t; at the neutral axis the cut crosses only the web.
      average-shear: V / (A_1 + A_2)
      rectangle-factor: 1.5 * V / (A_1 + A_2)
parts:
  - ask: tau_max
    about: the greatest shear stress
    check: stress.max_shear
    kind: numeric # Nearly every mistake gives too little, so the key would be among the largest options.
    trap: q-flange-only
lesson: >-
  The web's shear stress peaks at the neutral axis, where $Q$ is greatest, and not where the web meets the flange.
minutes: 9
mistakes:
  q-flange-only: {likelihood: common}
