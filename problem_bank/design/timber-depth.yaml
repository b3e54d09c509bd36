format: 1
title: Least depth of a timber beam
topics: [design, shear]
difficulty: 2
params:
  b: {si: 100 to 200 mm by 25, us: 4 to 8 in by 0.5}
require: [1.5 <= h / b <= 3.2, L >= 6 * h]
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
      inertia-about-base:
        is: sqrt(1.5 * M_max / (b * sigma_allow))
        say: The moment of inertia was taken as $b * h**3 / 3$, which is about the base and not the neutral axis.
      wrong-axis:
        is: 6 * M_max / (b**2 * sigma_allow)
        say: The section modulus was taken as $h * b**2 / 6$. It is the depth that is squared.
      feet-for-inches: h_bend / sqrt(12)
  h_shear:
    say: The greatest shear stress in a rectangle is $3 * V / (2 * b * h)$, so shear needs
    is: 3 * V_max / (2 * b * tau_allow)
    mistakes:
      average-shear: V_max / (b * tau_allow)
      wrong-shape-factor:
        is: 4 * V_max / (3 * b * tau_allow)
        say: The peak shear stress was taken as 4V/3A, as in a circle. In a rectangle it is 3V/2A.
  h:
    say: Both limits must be met, so the greater depth governs.
    is: max(h_bend, h_shear)
    mistakes:
      limit-not-governing:
        is: min(h_bend, h_shear)
        say: This depth meets only one of the two limits. Find what bending and shear each need, and take the greater.
parts:
  - ask: h
    about: the least depth $h$ of the beam
    check: max(stress.max_abs / sigma_allow, stress.max_shear / tau_allow) == 1
    trap: limit-not-governing
minutes: 7
cases: # The two depths are kept apart, so that a slip in the one that governs is not hidden by the other.
  long:
    params:
      L: {si: 3.6 to 6.6 m by 0.2, us: 12 to 22 ft by 1}
      q: {si: 2 to 10 kN/m by 0.25, us: 150 to 700 lb/ft by 25}
      sigma_allow: {si: 8 to 12 MPa by 0.5, us: 1200 to 1750 psi by 50}
      tau_allow: {si: 800 to 1100 kPa by 25, us: 115 to 160 psi by 5}
    balance: [1.1 * h_shear < h_bend, 2.15 * h_shear < h_bend]
  short:
    params:
      L: {si: 1.6 to 3.2 m by 0.2, us: 5 to 11 ft by 0.5}
      q: {si: 10 to 26 kN/m by 0.5, us: 700 to 1800 lb/ft by 50}
      sigma_allow: {si: 11.5 to 14 MPa by 0.5, us: 1650 to 2000 psi by 50}
      tau_allow: {si: 550 to 750 kPa by 25, us: 80 to 110 psi by 5}
    balance: [1.6 * h_bend < h_shear]
