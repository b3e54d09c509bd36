format: 1
title: Timber joist under a uniform and a rising load
topics: [flexure]
difficulty: 2
params:
  L: {si: 3 to 6 m by 0.5, us: 10 to 20 ft by 1}
  q: {si: 2 to 9 kN/m by 0.2, us: 160 to 600 lb/ft by 20}
  b: {si: 100 to 200 mm by 10, us: 4 to 8 in by 0.5}
  h: {si: 180 to 360 mm by 20, us: 8 to 14 in by 1}
require:
  - 1.4 <= h / b <= 2.5
  - 3 MPa <= sigma_max <= 14 MPa # a real timber would carry it
units: {force: {si: kN, us: lb}, moment: {si: kN*m, us: lb*ft}, stress: {si: MPa, us: psi}}
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q, end: q}]
  section: {parts: [{shape: rectangle, width: b, height: h}]}
figure: {hatch: timber}
text: |
  A timber joist is simply supported over a span {{ L = }}. It carries a uniform load {{ q = }}, which
  includes its own weight. It is {{ b }} wide and {{ h }} deep.
steps:
  span: {use: uniform-span}
  section: {use: rectangle}
  stress: {use: flexure}
  R_A:
    say: Split the load into a uniform $q / 2$ and a triangle rising to $q / 2$. Moments about $B$ give
    is: q * L / 4 + q * L / 12
    mistakes: {reactions-swapped: q * L / 4 + q * L / 6, triangle-without-half: q * L / 4 + q * L / 6}
  V:
    say: At a distance $x$ from $A$ the shear is
    is: R_A - q * x / 2 - q * x**2 / (4 * L)
  x_0: {say: The moment peaks where the shear is zero., is: "zero(V, 0, L)", unit: span}
  M_rise:
    say: Take moments about that point, of all that acts to its left.
    is: R_A * x_0 - q * x_0**2 / 4 - q * x_0**3 / (12 * L)
    mistakes:
      reaction-times-distance: R_A * x_0
      uniform-part-only: q * L**2 / 16
      cut-load-full-arm: R_A * x_0 - q * x_0**2 / 2 - q * x_0**3 / (4 * L)
      cut-triangle-without-half: R_A * x_0 - q * x_0**2 / 4 - q * x_0**3 / (6 * L)
  rising: {use: flexure, with: {M_max: M_rise, sigma_max: sigma_rise}}
parts:
  - {ask: sigma_max, about: the greatest bending stress}
  - text: The load is changed so that it rises linearly from {{ q / 2 }} at $A$ to {{ q }} at $B$.
    ask: sigma_rise
    about: the greatest bending stress under this load
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: q / 2, end: q}]}}
