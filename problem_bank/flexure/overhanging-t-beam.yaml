format: 1
title: T-beam in sagging and hogging
topics: [flexure, unsymmetric]
difficulty: 4
params:
  L: {si: 4 to 5.5 m by 0.25, us: 13 to 18 ft by 0.5}
  a: {si: 1.6 to 2.3 m by 0.1, us: 5.25 to 7.5 ft by 0.25}
  q: {si: 3 to 16 kN/m by 0.5, us: 0.2 to 1.1 kip/ft by 0.05}
  b_f: {si: 120 to 220 mm by 20, us: 5 to 9 in by 1}
  t: {si: 12 to 24 mm by 2, us: 0.5 to 1 in by 0.125}
  h_w: {si: 120 to 220 mm by 20, us: 5 to 9 in by 1}
require:
  - 0.38 <= a / L <= 0.48 # Below this the midspan moment passes for the peak; at 0.5, qL²/8 equals |M_B|.
  - sigma_t >= 25 MPa
  - max(sigma_t, sigma_c) * I / (t * h_w**3 / 12) <= 480 MPa # believable even with no parallel-axis terms
model:
  beam:
    length: L + a
    points: {A: 0, B: L, C: L + a}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L + a, start: q}]
  section:
    parts:
      - {shape: rectangle, width: t, height: h_w}
      - {shape: rectangle, width: b_f, height: t, bottom: h_w}
units: {inertia: {si: 1e6 mm^4, us: in^4}}
figure: {hatch: steel, solution: [diagrams]}
text: A steel T-beam with an overhang carries a uniform load {{ q = }}, which includes its own weight.
steps:
  statics:
    use: beam-statics
    without: [length-for-span, reactions-shared-equally, reaction-omitted, resultant-at-end, sign-convention-reversed]
  R_A:
    mistakes:
      overhang-moment-missed:
        is: q * L / 2
        say: The overhang was ignored, and so was the hogging at $B$. Its load also lowers the reaction at $A$.
  section: {use: section-properties, without: [axis-at-mid-depth, centroid-from-own-base, centroid-unweighted]}
  sigma_t_sag: {say: The sagging peak stretches the bottom., is: M_x1 * c_bottom / I, show: bending(M_x1)}
  sigma_t_hog: {say: The hogging peak stretches the top., is: -M_B * c_top / I, show: bending(M_B)}
  sigma_t:
    say: The greatest tension is the larger of the two.
    is: max(sigma_t_sag, sigma_t_hog)
  sigma_c_sag: {say: The sagging peak compresses the top., is: M_x1 * c_top / I}
  sigma_c_hog: {say: The hogging peak compresses the bottom., is: -M_B * c_bottom / I}
  sigma_c:
    say: The greatest compression is the larger of these.
    is: max(sigma_c_sag, sigma_c_hog)
parts:
  - ask: [sigma_t, sigma_c]
    about:
      - the greatest tensile stress $sigma_t$ in the beam
      - the magnitude $sigma_c$ of the greatest compressive stress
    check: [stress.max_tension, stress.max_compression]
    kind: numeric # As options, the key and the trap would share a value, and so stand out.
    trap: [wrong-place-governs, no-parallel-axis]
    together: [no-parallel-axis]
lesson: >-
  In a T-beam, check both faces at both peaks: the smaller moment can govern a stress at the tip of the web, which
  is far from the neutral axis.
minutes: 18
cases: # Which peak is the greater moment. The other one governs a stress at the tip of the web.
  sagging:
    require: [M_x1 > -1.1 * M_B]
    steps: {sigma_c: {mistakes: {wrong-place-governs: sigma_c_sag}}}
  hogging:
    require: [-M_B > 1.1 * M_x1]
    steps: {sigma_t: {mistakes: {wrong-place-governs: sigma_t_hog}}}
mistakes:
  reaction-times-distance:
    feedback: >-
      The moment was taken as the reaction times its distance, without the moment of the distributed load up to the cut.
  wrong-place-governs:
    title: Only one section checked
    likelihood: common
    feedback: >-
      Only the section with the greatest moment was checked. The smaller peak, of the other sign, governs one
      stress at the tip of the web.
  peak-at-middle:
    feedback: The sagging peak was taken at midspan. It is nearer A, where the shear is zero.
  own-inertia-omitted: {likelihood: rare}
  wrong-axis: {likelihood: rare}
  reactions-swapped: {likelihood: rare}
  wrong-fibre:
    feedback: The distances from the neutral axis to the top of the flange and the tip of the web were swapped.
