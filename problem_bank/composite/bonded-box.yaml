format: 1
title: Allowable moment of a bonded box
topics: [composite, design]
difficulty: 3
params:
  t: {si: 6 to 12 mm by 1, us: 0.25 to 0.5 in by 0.0625}
  b: {si: 24 to 60 mm by 4, us: 1 to 2.5 in by 0.25}
  h: {si: 28 to 64 mm by 4, us: 1.25 to 2.5 in by 0.25}
  E_al: {si: 70 GPa, us: 10000 ksi}
  E_br: {si: 100 or 105 or 110 GPa, us: 14000 or 15000 or 16000 ksi}
  sigma_al: {si: 70 to 130 MPa by 10, us: 10 to 19 ksi by 1}
  sigma_br: {si: 110 to 190 MPa by 10, us: 16 to 28 ksi by 1}
require:
  - h >= 4 * t
  - b >= 3 * t
  - sigma_br > sigma_al
  - abs(sigma_al * (I_1 + I_2 / n_brass) / (c_top * M_allow) - 1) >= 0.08 # Transforming the section must matter.
balance: [1.1 * M_al < M_br, 1.1 * M_br < M_al]
units: {moment: {si: N*m, us: kip*in}}
model:
  moment: M_allow
  section:
    materials: {aluminium: {E: E_al}, brass: {E: E_br}}
    parts:
      - {shape: rectangle, width: b, height: t, material: aluminium}
      - {shape: rectangle, width: b, height: t, bottom: h - t, material: aluminium}
      - {shape: rectangle, width: t, height: h, x: -(b + t) / 2, material: brass}
      - {shape: rectangle, width: t, height: h, x: (b + t) / 2, material: brass}
figure: {hide: [moment]}
text: |
  Two brass strips ({{ E_br = }}), {{ h }} deep, and two aluminium strips ({{ E_al = }}), {{ b }} wide, are bonded into
  the hollow bar shown. All are {{ t }} thick. The allowable stress is {{ sigma_br = }} in the brass and
  {{ sigma_al = }} in the aluminium.
steps:
  section:
    use: section-properties
    without: [wrong-axis, inertia-about-base, own-inertia-omitted, part-counted-once]
  I_1:
    mistakes:
      transfer-to-outer-face: 2 * (b * t**3 / 12 + b * t * (h / 2)**2)
  M_al:
    say: The moment that brings the aluminium to its allowable stress is
    is: sigma_al * I / c_top
  M_br:
    say: The stress in the brass is $n_brass$ times that in the transformed section, so the brass allows
    is: sigma_br * I / (n_brass * c_top)
    mistakes:
      ratio-not-applied:
        is: sigma_br * I / c_top
        say: The brass's stress was read from the transformed section, and not multiplied by the modular ratio.
  M_allow:
    say: Both limits must be met, so the smaller moment governs.
    is: min(M_al, M_br)
    limits: [the aluminium, the brass]
    show: bending
    mistakes:
      limit-not-governing:
        - is: M_al
          say: The aluminium allows that moment, but the brass, at $n$ times the transformed stress, does not. The smaller governs.
        - is: M_br
          say: The brass allows that moment, but it overstresses the aluminium. The smaller moment governs.
  M_other:
    symbol: M_prime
    say: The metal that does not govern allows the greater moment.
    is: max(M_al, M_br)
    mistakes:
      limit-not-governing:
        is: min(M_al, M_br)
        say: That is the moment at the limit that governs. The other metal allows more.
parts:
  - ask: M_allow
    about: the greatest moment that the bar may carry about its horizontal axis
    check: max(stress.materials.aluminium.max_abs / sigma_al, stress.materials.brass.max_abs / sigma_br) == 1
    kind: numeric # As options, one of the moments answers (b).
    trap: limit-not-governing
  # One who checks a single limit gets (a) right whenever that limit governs.
  - ask: M_other
    text: Only one of the two limits governs.
    about: the moment that the other limit alone would allow
    check: M_allow * max(sigma_al / stress.materials.aluminium.max_abs, sigma_br / stress.materials.brass.max_abs)
    kind: numeric
    trap: limit-not-governing
lesson: >-
  Both metals have the same greatest strain, so with the aluminium at its limit the brass would be at
  {{ n_brass * sigma_al }}. Comparing that with the brass's own limit, {{ sigma_br }}, shows which metal governs.
minutes: [7, 3]
mistakes:
  ratio-omitted: {likelihood: common}
  transfer-to-outer-face:
    title: Parallel-axis distance to the outer face
    feedback: The aluminium strips' parallel-axis distance was measured to their outer faces, not to their centroids.
