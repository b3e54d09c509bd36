format: 1
title: Longest span of a pipe under its own weight
topics: [design, flexure]
difficulty: 3
params:
  d: {si: 50 to 170 mm by 5, us: 2 to 6.5 in by 0.25}
  t: {si: 3 to 10 mm by 1, us: 0.125 to 0.4 in by 0.025}
  d_i: d - 2 * t # Given, since a slip in it would hardly change the span.
  gamma: {si: 77 kN/m^3, us: 490 lb/ft^3}
  sigma_allow: {si: 100 to 160 MPa by 5, us: 14 to 23 ksi by 0.5}
require: [10 <= d / t <= 24]
units: {force: {si: kN, us: lb}, moment: {si: kN*m, us: lb*ft}, intensity: {si: N/m, us: lb/ft}}
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q}]
  section:
    parts:
      - {shape: circle, diameter: d, centre: d / 2}
      - {shape: circle, diameter: d_i, centre: d / 2, hole: true}
figure: {hatch: steel, draw_as: {L: 8 m}, labels: {loads.1.start: ""}, solution: []}
text: |
  An empty steel pipe of outer diameter {{ d = }} and inner diameter {{ d_i = }} is to rest on a support at each end
  while it is being laid. It carries only its own weight, and steel weighs {{ gamma = }}. The bending stress must not
  exceed {{ sigma_allow = }}. Its sag is not limited.
steps:
  q:
    say: The load is the weight per unit length, which is the unit weight times the area of the wall.
    is: gamma * pi * (d**2 - d_i**2) / 4
    show: free-body
    mistakes:
      hole-ignored: {is: gamma * pi * d**2 / 4, say: The weight was found for a solid bar; only the wall is steel.}
  I:
    say: Subtract the hole's moment of inertia from the solid circle's.
    is: pi * (d**4 - d_i**4) / 64
    check: section.inertia
    mistakes: {polar-inertia: pi * (d**4 - d_i**4) / 32}
  c: {say: The outer fibres are one outer radius from the neutral axis., is: d / 2, mistakes: {full-depth-for-c: d}}
  M_allow: {say: The moment that brings the pipe to the allowable stress is, is: sigma_allow * I / c}
  L:
    say: |
      Each support carries half of the weight, and the moment peaks at midspan. Cut there, and take moments about the
      cut for the left half.

      $M_max = q * L / 2 * (L / 2) - q * L / 2 * (L / 4) = q * L**2 / 8$

      The span is longest when $q * L**2 / 8 = M_allow$.
    solves: q * L**2 / 8 = M_allow
    show: left-of(L / 2)
    is: sqrt(8 * M_allow / q)
    unit: span
    mistakes:
      resultant-as-point-load:
        is: sqrt(4 * M_allow / q)
        say: The weight was lumped at midspan, which doubles the greatest moment.
      feet-for-inches:
        is: sqrt(12) * L
        say: The allowable moment was left in lb·in, while the weight is in lb/ft.
parts:
  - ask: L
    about: the longest span $L$
    check: stress.max_abs == sigma_allow
    kind: numeric
    trap: resultant-as-point-load
lesson: >-
  Under its own weight a beam's stress grows as the square of the span, so twice the span would need four times the
  allowable stress.
minutes: 7
