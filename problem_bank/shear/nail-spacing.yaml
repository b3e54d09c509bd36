format: 1
title: Nail spacing in a built-up timber beam
topics: [shear, shear-flow, design]
difficulty: 3
params:
  b: {si: 140 to 240 mm by 10, us: 5.5 to 9.5 in by 0.5}
  t: {si: 25 to 50 mm by 5, us: 1 to 2 in by 0.25}
  h: {si: 160 to 320 mm by 20, us: 6 to 13 in by 1}
  V: {si: 1.5 to 8 kN by 0.25, us: 350 to 1800 lb by 50}
  F: {si: 500 to 1200 N by 50, us: 110 to 270 lb by 10}
require: [40 mm <= s <= 300 mm, b >= 4 * t, h >= b]
units: {force: {si: kN, us: lb}, intensity: {si: N/mm, us: lb/in}}
model: {shear: V}
figure: {hatch: timber, solution: []}
steps:
  section: {use: section-properties}
  Q:
    say: The nails hold one flange to the rest, so take that flange's first moment about the neutral axis.
    is: b * t * (h + t) / 2
    mistakes:
      q-both-sides: 2 * Q
      q-arm-to-cut: b * t * h / 2
      q-arm-to-outer-fibre: b * t * (h / 2 + t)
      q-at-neutral-axis: Q + A_2 * h / 8
  f: {say: "The shear flow, or force per unit length, across that joint is", is: V * Q / I}
  s:
    say: One nail carries the flow over one spacing.
    is: F / f
    unit: {si: mm, us: in}
    mistakes: {one-row-of-fasteners: 2 * F / f}
parts:
  - ask: s
    about: the greatest spacing $s$ of the nails along the beam
    check: F * section.inertia / (V * section.part_Q(1))
cases:
  i-section:
    text: >-
      Three boards, each {{ t }} thick, form an I-beam that carries a shear force {{ V = }}. One row of nails holds
      each flange to the web, and each nail may carry {{ F = }} in shear.
    model:
      section:
        parts:
          - &bottom {shape: rectangle, width: b, height: t}
          - {shape: rectangle, width: t, height: h, bottom: t}
          - &top {shape: rectangle, width: b, height: t, bottom: t + h}
    figure: {fasteners: [[0, t + h, down], [0, t, up]]}
  box:
    text: >-
      Four boards, each {{ t }} thick, form a box beam that carries a shear force {{ V = }}. Two rows of nails hold
      each flange to the webs, and each nail may carry {{ F = }} in shear.
    model:
      section:
        parts:
          - *bottom
          - {shape: rectangle, width: t, height: h, bottom: t, x: -(b - t) / 2}
          - {shape: rectangle, width: t, height: h, bottom: t, x: (b - t) / 2}
          - *top
    figure:
      fasteners: [[-(b - t) / 2, t + h, down], [(b - t) / 2, t + h, down], [-(b - t) / 2, t, up], [(b - t) / 2, t, up]]
    steps:
      s:
        say: "Two nails, one in each row, carry the flow over one spacing."
        is: 2 * F / f
        mistakes: {one-row-of-fasteners: [F / f, 4 * F / f]}
    parts:
      - ask: s
        about: the greatest spacing $s$ of the nails in each row
        check: 2 * F * section.inertia / (V * section.part_Q(1))
