title: Sections under a moment
topics: sample-sections
difficulty: 2
params: {d: 100 to 200 mm by 10, t: 10 to 20 mm by 2, M: 2 to 20 kN*m, V: 5 to 20 kN}
model: {moment: M}
text: The section carries a sagging moment {{ M = }}.
parts:
  - {ask: sigma_max, about: the greatest bending stress}
cases:
  solid:
    model: {section: {parts: [{shape: circle, diameter: d, centre: d / 2}]}}
    figure: {hide: [moment], points: {A: [0, d]}}
    steps: {section: {use: circle}, stress: {use: flexure, with: {M_max: M}}}
  tube:
    model:
      section:
        parts: [{shape: circle, diameter: d, centre: d / 2}, {shape: circle, diameter: d - 2 * t, centre: d / 2, hole: true}]
    figure: {labels: {parts.2.diameter: ""}, dimensions: [[y, d - t, d, t]]}
    steps: {section: {use: tube}, stress: {use: flexure, with: {M_max: M}}}
  trough:
    text: The section carries a sagging moment {{ M = }} and a shear force {{ V = }}. The limits are {{ s_t }} in tension and {{ s_c }} in compression.
    params: {s_t: 30 to 50 MPa by 5, s_c: 80 to 120 MPa by 10}
    model:
      shear: V
      section:
        parts:
          - {shape: rectangle, width: d, height: t}
          - {shape: rectangle, width: t, height: d, bottom: t, x: -(d - t) / 2}
          - {shape: rectangle, width: t, height: d, bottom: t, x: (d - t) / 2}
    figure: {fasteners: [[-(d - t) / 2, t, up], [(d - t) / 2, t, up]]}
    steps:
      section: {use: section-properties}
      stresses: {use: tension-and-compression, with: {c_t: c_bottom, c_c: c_top}}
      limit: {use: allowable-moment, with: {c_t: c_bottom, c_c: c_top, sigma_allow_t: s_t, sigma_allow_c: s_c}}
    parts:
      - {ask: [sigma_t, sigma_c], about: [the greatest tension, the greatest compression]}
      - {ask: M_allow, about: the allowable moment, kind: numeric, check: none}
  triangle:
    model: {section: {parts: [{shape: trapezoid, top_width: 0, bottom_width: d, height: d}]}}
    figure: {ghosts: [[[-d / 2, 0], [-d / 2, d], [d / 2, d], [d / 2, 0]]]}
    steps:
      I: {is: d**4 / 36, mistakes: {inertia-about-base: d**4 / 12}}
      c: {is: 2 * d / 3, mistakes: {wrong-fibre: d / 3, axis-at-mid-depth: d / 2, full-depth-for-c: d}}
      stress: {use: flexure, with: {M_max: M}}
  block:
    text: The bending stress in the square section peaks at {{ s = }}.
    params: {s: 5 to 15 MPa}
    model: {moment: M_s, section: {parts: [{shape: rectangle, width: d, height: d}]}}
    figure: {stress_block: s}
    steps:
      M_s: {is: s * d**3 / 6, mistakes: {peak-stress-for-average: 2 * M_s, lever-arm-full-depth: 1.5 * M_s, arm-to-axis-only: M_s / 2}}
    parts:
      - {ask: M_s, about: the moment, check: stress.max_abs == s, kind: numeric}
