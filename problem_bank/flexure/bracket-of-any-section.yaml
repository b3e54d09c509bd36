format: 1
title: Cantilever bracket of one of four sections
topics: [flexure]
difficulty: 2
params:
  L: {si: 0.6 to 2 m by 0.1, us: 2 to 6.5 ft by 0.5}
  q: {si: 1 to 16 kN/m by 0.5, us: 80 to 1100 lb/ft by 20}
  b: {si: 30 to 80 mm by 5, us: 1.25 to 3 in by 0.25}
  h: {si: 60 to 140 mm by 10, us: 2.5 to 5.5 in by 0.25}
  d: {si: 50 to 120 mm by 5, us: 2 to 5 in by 0.25}
  t: {si: 5 to 10 mm by 1, us: 0.1875 to 0.375 in by 0.0625}
require: [30 MPa <= sigma_max <= 170 MPa]
units: {force: {si: kN, us: lb}, moment: {si: kN*m, us: lb*ft}}
model:
  beam: {length: L, supports: [{type: fixed, at: 0}], loads: [{type: distributed, from: 0, to: L, start: q}]}
figure: {hatch: steel, solution: [bending]}
text: A steel bracket of the section shown projects {{ L = }} and carries {{ q = }}, which includes its own weight.
steps:
  section: {use: rectangle}
  stress: {use: flexure}
parts:
  - ask: sigma_max
    about: the greatest bending stress
    kind: numeric
    trap: [wall-counted-once, polar-inertia, wrong-axis]
lesson: >-
  The load and the length set the moment at the wall; the section enters the stress only through $I / c$, its
  section modulus.
minutes: 3.5
mistakes:
  inner-face-for-outer: {likelihood: rare}
cases:
  bar:
    require: [1.5 <= h / b <= 2.5, L >= 8 * h, sigma_max * (h / b)**2 <= 450 MPa] # even the trap is believable
    model: {section: {parts: [{shape: rectangle, width: b, height: h}]}}
    steps: # Each case starts with the moment, since a case's own steps come before the shared ones.
      M_max: &moment
        say: The moment is greatest at the wall. Take moments there; the load's resultant $q * L$ acts at mid-length.
        principle: sum M_wall = 0
        solves: M_max - q * L * (L / 2) = 0
        show: free-body
        is: q * L**2 / 2
        mistakes: {simple-span-moment: q * L**2 / 8, resultant-at-tip: q * L**2}
  rod:
    require: [L >= 8 * d]
    model: {section: {parts: [{shape: circle, diameter: d, centre: d / 2}]}}
    steps: {M_max: *moment, section: {use: circle}}
  pipe:
    require: [L >= 8 * d, d >= 8 * t]
    minutes: 4.25
    model:
      section:
        parts:
          - {shape: circle, diameter: d, centre: d / 2}
          - {shape: circle, diameter: d - 2 * t, centre: d / 2, hole: true}
    figure: {labels: {parts.2.diameter: ""}, dimensions: [[y, d - t, d, t]]}
    steps: {M_max: *moment, section: {use: tube}}
  box:
    require: [1.3 <= h / b <= 2.5, b >= 6 * t, L >= 8 * h]
    minutes: 4.25
    model:
      section:
        parts:
          - {shape: rectangle, width: b, height: h}
          - {shape: rectangle, width: b - 2 * t, height: h - 2 * t, bottom: t, hole: true}
    figure: {labels: {parts.2.width: "", parts.2.height: ""}, dimensions: [[y, h - t, h, t]]}
    text: >-
      A steel bracket of the hollow section shown, with walls {{ t }} thick, projects {{ L = }} and carries
      {{ q = }}, which includes its own weight.
    steps:
      M_max: *moment
      b_i: {say: The hole's width is, is: b - 2 * t, mistakes: {wall-counted-once: b - t}}
      h_i: {say: Its depth is, is: h - 2 * t, mistakes: {wall-counted-once: h - t}}
      I:
        say: Both are centred on the neutral axis, so subtract the hole's moment of inertia from the solid rectangle's.
        is: (b * h**3 - b_i * h_i**3) / 12
        check: section.inertia
        mistakes:
          wrong-axis: (h * b**3 - h_i * b_i**3) / 12
          inertia-about-base: (b * h**3 - b_i * h_i**3) / 3
