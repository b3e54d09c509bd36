format: 1
title: Least depth of a timber beam
topics: [design, shear]
difficulty: 2
params:
  L: {si: 2.4 to 6 m by 0.2, us: 8 to 20 ft by 1}
  q: {si: 6 to 24 kN/m by 0.5, us: 400 to 1600 lb/ft by 50}
  b: {si: 100 to 200 mm by 25, us: 4 to 8 in by 0.5}
  sigma_allow: {si: 9 to 14 MPa by 0.5, us: 1300 to 2000 psi by 50}
  tau_allow: {si: 500 to 1000 kPa by 25, us: 70 to 145 psi by 5}
require: [1.5 <= h / b <= 3.2, L >= 6 * h]
# Where shear governs, it does so by enough that V/A gives a depth of its own.
balance: [1.1 * h_shear < h_bend, 1.62 * h_bend < h_shear]
units: {force: {si: kN, us: lb}, moment: {si: kN*m, us: lb*ft}, stress: {si: MPa, us: psi}}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q}]
  section: {parts: [{shape: rectangle, width: b, height: h}]}
figure: {hatch: timber, draw_as: {h: 2 * b}, solution: [diagrams, bending, shear]}
text: |
  A simply supported timber beam of width {{ b = }} is to span {{ L = }} and carry {{ q = }}, which includes its own
  weight. The allowable stresses are {{ sigma_allow }} in bending and {{ tau_allow }} in shear.
steps:
  span: {use: uniform-span, without: [cantilever-moment]}
  h_bend:
    say: For a rectangle $sigma = 6 * M / (b * h**2)$, so bending needs a depth of
    is: sqrt(6 * M_max / (b * sigma_allow))
    mistakes:
      full-depth-for-c: sqrt(12 * M_max / (b * sigma_allow))
      wrong-axis:
        is: 6 * M_max / (b**2 * sigma_allow)
        say: The section modulus was taken as $h * b**2 / 6$. It is the depth that is squared.
      feet-for-inches: h_bend / sqrt(12)
  h_shear:
    say: The greatest shear stress in a rectangle is $3 * V / (2 * b * h)$, so shear needs
    is: 3 * V_max / (2 * b * tau_allow)
    mistakes:
      average-shear: V_max / (b * tau_allow)
  h:
    say: Both limits must be met, so the greater depth governs.
    is: max(h_bend, h_shear)
    within: [0.6 * b, 6.5 * b]
    mistakes:
      limit-not-governing:
        - is: h_bend
          say: That depth is enough for bending, but the beam would fail in shear. The greater depth governs.
        - is: h_shear
          say: That depth is enough for shear, but the beam would fail in bending. The greater depth governs.
parts:
  - ask: h
    about: the least depth $h$ of the beam
    check: max(stress.max_abs / sigma_allow, stress.max_shear / tau_allow) == 1
    trap: limit-not-governing
minutes: 7
