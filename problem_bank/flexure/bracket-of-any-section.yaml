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
figure: {hatch: steel}
text: A steel bracket of the section shown projects {{ L = }} and carries {{ q = }}, which includes its own weight.
steps:
  M_max:
    say: The moment is greatest at the wall.
    is: q * L**2 / 2
    mistakes: {simple-span-moment: q * L**2 / 8, resultant-at-tip: q * L**2, triangle-shares: q * L**2 / 3}
  section: {use: rectangle}
  stress: {use: flexure}
parts:
  - {ask: sigma_max, about: the greatest bending stress}
cases:
  bar:
    require: [h >= 1.5 * b]
    model: {section: {parts: [{shape: rectangle, width: b, height: h}]}}
  rod:
    model: {section: {parts: [{shape: circle, diameter: d, centre: d / 2}]}}
    steps: {section: {use: circle}}
  pipe:
    model:
      section:
        parts:
          - {shape: circle, diameter: d, centre: d / 2}
          - {shape: circle, diameter: d - 2 * t, centre: d / 2, hole: true}
    figure: {labels: {parts.2.diameter: ""}, dimensions: [[y, d - t, d, t]]}
    steps: {section: {use: tube}}
  box:
    require: [h >= 1.3 * b, b >= 6 * t]
    model:
      section:
        parts:
          - {shape: rectangle, width: b, height: h}
          - {shape: rectangle, width: b - 2 * t, height: h - 2 * t, bottom: t, hole: true}
    text: >-
      A steel bracket of the hollow section shown, with walls {{ t }} thick, projects {{ L = }} and carries
      {{ q = }}, which includes its own weight.
    steps: {section: {use: section-properties}, stress: {with: {c: c_top}}}
