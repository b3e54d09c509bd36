format: 1
title: Allowable moment of a reinforced concrete beam
topics: [composite, concrete, design]
difficulty: 4
params:
  b: {si: 250 to 400 mm by 25, us: 10 to 16 in by 1}
  d: {si: 380 to 640 mm by 20, us: 15 to 26 in by 1}
  n_bars: 3 to 5
  d_bar: {si: 20 or 22 or 25 or 28 mm, us: 0.75 or 0.875 or 1 or 1.128 in}
  E_c: {si: 22 to 30 GPa by 1, us: 3200 to 4400 ksi by 200}
  E_s: {si: 200 GPa, us: 29000 ksi}
  sigma_c: {si: 8 to 14 MPa by 0.5, us: 1.2 to 2 ksi by 0.1}
  sigma_s: {si: 130 to 200 MPa by 10, us: 18 to 28 ksi by 2}
  M_1: {si: 50 to 130 kN*m by 5, us: 40 to 100 kip*ft by 5}
  cover: {si: 60 mm, us: 2.5 in}
  h: d + cover
require: [1.3 <= d / b <= 2.2, b >= (2 * n_bars + 3) * d_bar, M_1 <= 0.9 * M_allow]
balance: [1.1 * M_c < M_s, 1.1 * M_s < M_c]
model:
  moment: M_allow
  section:
    materials: {concrete: {E: E_c, tension: false}, steel: {E: E_s}}
    parts:
      - {shape: rectangle, width: b, height: h, material: concrete}
      - {shape: bars, count: n_bars, diameter: d_bar, centre: cover, material: steel}
figure: {labels: {parts.2.depth: d}, hide: [moment]}
text: |
  A concrete beam ({{ E_c = }}) of width {{ b = }} and depth {{ h = }} has {{ n_bars }} steel bars ({{ E_s = }}) of
  diameter {{ d_bar }}, centred {{ d = }} below the top. The concrete has cracked and carries no tension. The allowable
  stresses are {{ sigma_c }} for compression in the concrete, and {{ sigma_s }} in the steel.
steps:
  steel: {use: transformed-bars}
  cracked: {use: cracked-rectangle, without: [steel-left-out-of-inertia]}
  k:
    check: h - section.neutral_axis
    mistakes:
      axis-at-mid-depth:
        is: h / 2
        say: >-
          The neutral axis was put at half of the whole depth, and the concrete above it was counted. The axis is where
          the first moments of that concrete and of the transformed bars balance.
  M_c:
    say: The moment that brings the top of the concrete to its allowable stress is
    is: sigma_c * I / k
  M_s:
    say: The steel's stress is $n$ times that in the transformed section, so the steel allows
    is: sigma_s * I / (n * (d - k))
    mistakes:
      ratio-not-applied:
        is: sigma_s * I / (d - k)
        say: The steel's stress was read from the transformed section, and not multiplied by the modular ratio.
      depth-for-fibre: sigma_s * I / (n * d)
  M_allow:
    say: Both limits must be met, so the smaller moment governs.
    is: min(M_c, M_s)
    mistakes:
      limit-not-governing:
        - is: M_c
          say: The concrete allows that moment, but it overstresses the steel. The smaller moment governs.
        - is: M_s
          say: The steel allows that moment, but it overstresses the concrete. The smaller moment governs.
  f_c:
    say: Under the service moment, the stress at the top of the concrete is
    is: M_1 * k / I
  f_s:
    say: Under the service moment, the steel's stress is $n$ times that in the transformed section.
    is: n * M_1 * (d - k) / I
    mistakes:
      ratio-not-applied:
        is: M_1 * (d - k) / I
        say: The steel's stress was read from the transformed section, and not multiplied by the modular ratio.
      depth-for-fibre: n * M_1 * d / I
parts:
  - ask: M_allow
    about: the greatest sagging moment that the beam may carry
    check: max(stress.materials.concrete.max_abs / sigma_c, stress.materials.steel.max_abs / sigma_s) == 1
    kind: numeric
    trap: limit-not-governing
  - ask: k
    about: the depth of the cracked section's neutral axis below the top
    kind: numeric
    trap: concrete-uncracked
  # One who checks a single limit gets (a) right whenever that limit governs, so each stress has a part.
  - ask: f_c
    text: In service the sagging moment is only {{ M_1 = }}.
    about: the magnitude of the greatest stress in the concrete
    check: stress.materials.concrete.max_abs * M_1 / M_allow
    kind: numeric
    trap: concrete-uncracked
  - ask: f_s
    about: the stress in the steel under the moment {{ M_1 = }}
    check: stress.materials.steel.max_abs * M_1 / M_allow
    kind: numeric
    trap: ratio-not-applied
minutes: [4.5, 3.5, 2, 2]
mistakes:
  depth-for-fibre: {likelihood: rare}
  diameter-for-radius: {likelihood: rare}
  ratio-omitted: {likelihood: rare}
  concrete-uncracked:
    feedback: >-
      The whole rectangle was counted, with the bars as n − 1 times their area. The concrete below the neutral axis has
      cracked, so it belongs in neither the centroid nor the moment of inertia.
    model: {section: {materials: {concrete: {tension: true}}}}
