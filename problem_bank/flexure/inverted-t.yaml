format: 1
title: Stresses in an inverted T, and its allowable moment
topics: [flexure, unsymmetric]
difficulty: 2
params:
  b_f: {si: 200 to 320 mm by 20, us: 8 to 13 in by 1}
  t_f: {si: 20 to 40 mm by 5, us: 0.75 to 1.5 in by 0.25}
  t_w: {si: 20 to 40 mm by 5, us: 0.75 to 1.5 in by 0.25}
  h_w: {si: 200 to 340 mm by 20, us: 8 to 14 in by 1}
  M: {si: 20 to 120 kN*m by 5, us: 15 to 90 kip*ft by 5}
  sigma_allow_t: {si: 35 to 125 MPa by 5, us: 5 to 18 ksi by 1}
  sigma_allow_c: {si: 130 to 200 MPa by 10, us: 19 to 30 ksi by 1}
require:
  - 40 MPa <= -sigma_A <= 160 MPa
  - max(A_1 / A_2, A_2 / A_1) >= 1.3 # The centroid is then not the mean of the two parts' centroids.
  - abs(M / M_allow - 1) >= 0.1
  - c_top < 3.5 * c_bottom # Swapping the limits then gives a moment that can be offered.
  - max(M_t, M_c) <= 2.4 * M_allow # The limit that does not govern is then believable.
balance: [1.15 * M_t < M_c, 1.15 * M_c < M_t]
units: {inertia: {si: 1e6 mm^4, us: in^4}}
model:
  moment: M
  section:
    parts:
      - {shape: rectangle, width: b_f, height: t_f}
      - {shape: rectangle, width: t_w, height: h_w, bottom: t_f}
figure:
  points: {A: [0, t_f + h_w], B: [0.35 * b_f, t_f], C: [0, 0]}
text: |
  A cast metal beam has the inverted T-section shown. It carries a sagging moment {{ M = }}. Tensile stress is
  positive.
steps:
  section: {use: section-properties, without: [wrong-axis]}
  c_top: {mistakes: {half-depth-for-c: (t_f + h_w) / 2}}
  c_bottom: {mistakes: {half-depth-for-c: (t_f + h_w) / 2}}
  sigma_A:
    say: A sagging moment compresses the top.
    is: -M * c_top / I
    mistakes: {tension-for-compression: -sigma_A, feet-for-inches: sigma_A / 12}
  sigma_B:
    say: The top of the flange is below the neutral axis, so it is in tension.
    is: M * (y_bar - t_f) / I
    mistakes:
      tension-for-compression: -sigma_B
      feet-for-inches: sigma_B / 12
      height-from-base:
        is: M * t_f / I
        say: The distance to $B$ was measured from the bottom face, not from the neutral axis.
      centroid-for-outer-fibre: &flange
        is: M * (y_bar - y_1) / I
        say: The distance was measured to the centroid of the flange, not to the point.
      stress-at-other-point: {is: M * c_bottom / I, say: "The distance was measured to the bottom face, not to $B$."}
  sigma_C:
    say: The bottom has the greatest tension.
    is: M * c_bottom / I
    mistakes:
      tension-for-compression: -sigma_C
      feet-for-inches: sigma_C / 12
      centroid-for-outer-fibre: *flange
      stress-at-other-point: {is: M * (y_bar - t_f) / I, say: "The distance was measured to the top of the flange, not to $C$."}
  allowable: {use: allowable-moment, with: {c_t: c_bottom, c_c: c_top}, without: [limits-swapped]}
  M_t: {say: "Sagging stretches the bottom. Let it reach its allowable stress, and solve $sigma = M * c / I$."}
  M_c: {say: "Likewise for the top, in compression."}
  M_allow:
    within: ["min(M_t, M_c) / 3.5", "2.5 * min(M_t, M_c)"] # Further out, the range in (a) would rule an option out.
    mistakes:
      limits-swapped: sigma_allow_t * I / c_top # the lower limit, at the further face
      centroid-for-outer-fibre: min(sigma_allow_t * I / (y_bar - y_1), sigma_allow_c * I / (y_2 - y_bar))
parts:
  # An exact stress at A or C would give the allowable moment by proportion, so each statement has a range.
  - ask: sigma_A
    about: the bending stress at $A$
    check: stress.at(t_f + h_w)
    kind: truefalse
    state: range
    signed: true
    trap: half-depth-for-c # An axis at mid-depth gives a stress still further from the key.
  - ask: sigma_B
    about: the bending stress at $B$
    check: stress.at(t_f)
    kind: truefalse
    state: range
    signed: true
    trap: tension-for-compression
    without: [axis-at-mid-depth, centroid-from-own-base, feet-for-inches, no-parallel-axis, transfer-to-base]
  - ask: sigma_C
    about: the bending stress at $C$
    check: stress.at(0)
    kind: truefalse
    state: range
    signed: true
    trap: axis-at-mid-depth
  - text: The allowable stresses are {{ sigma_allow_t }} in tension and {{ sigma_allow_c }} in compression.
    ask: M_allow
    about: the greatest sagging moment that the section may carry
    check: M / max(stress.max_tension / sigma_allow_t, stress.max_compression / sigma_allow_c)
    trap: limit-not-governing
    without: [wrong-fibre] # It is the same working as limits-swapped.
    lesson: >-
      The neutral axis lies nearer the flange, so the two faces have different stresses, and each must be checked
      against its own limit.
lesson: The stress grows with the distance from the neutral axis, which lies nearer the flange than mid-depth.
minutes: [3, 3, 3, 4] # The section's work is shared, so that no one true or false carries it.
mistakes:
  transfer-to-base: {likelihood: common}
  centroid-for-outer-fibre:
    title: Stress checked at a part's centroid
    feedback: >-
      The distances to the centroids of the flange and the web were used for c. The stress is greatest at their far
      faces.
  stress-at-other-point:
    title: The other face of the flange taken
    feedback: The distance was measured to the other face of the flange.
  own-inertia-omitted: {likelihood: rare}
  centroid-unweighted: {likelihood: rare}
  half-depth-for-c:
    title: Half the depth used for c
    likelihood: common
    feedback: Half the depth was used for c. The neutral axis of this section is nearer the bottom than the top.
  limits-swapped:
    likelihood: common
    feedback: >-
      The limit on tension was applied to the top of the web, and the limit on compression to the flange; a
      sagging moment stretches the bottom.
