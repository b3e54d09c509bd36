format: 1
title: Allowable uniform load on a timber beam
topics: [design, shear]
difficulty: 2
params:
  L: {si: 1.8 to 6 m by 0.2, us: 6 to 20 ft by 1}
  b: {si: 100 to 200 mm by 25, us: 4 to 8 in by 0.5}
  h: {si: 200 to 400 mm by 25, us: 8 to 16 in by 1}
  sigma_allow: {si: 9 to 14 MPa by 0.5, us: 1300 to 2000 psi by 50}
  tau_allow: {si: 650 to 1100 kPa by 25, us: 95 to 160 psi by 5}
require: [1.5 <= h / b <= 2.8, L >= 8 * h]
balance: [1.12 * q_bend < q_shear, 1.12 * q_shear < q_bend]
units:
  force: {si: kN, us: lb}
  moment: {si: kN*m, us: lb*ft}
  intensity: {si: kN/m, us: lb/ft}
  stress: {si: MPa, us: psi}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q}]
  section: {parts: [{shape: rectangle, width: b, height: h}]}
figure: {hatch: timber, solution: [diagrams, bending, shear]}
text: |
  A simply supported timber beam, {{ b }} wide and {{ h }} deep, spans {{ L = }}. The allowable stresses are
  {{ sigma_allow }} in bending and {{ tau_allow }} in shear.
steps:
  section: {use: rectangle, without: [inertia-about-base]}
  q_bend:
    say: The greatest moment is $q * L**2 / 8$. Set $M * c / I$ equal to the allowable bending stress.
    is: 8 * sigma_allow * I / (c * L**2)
    mistakes:
      resultant-as-point-load:
        is: 4 * sigma_allow * I / (c * L**2)
        say: The load was lumped at midspan, which makes the moment $q * L**2 / 4$. Spread out, it gives half of that.
  q_shear:
    say: The greatest shear force is $q * L / 2$. Set $3 * V / (2 * b * h)$ equal to the allowable shear stress.
    is: 4 * tau_allow * b * h / (3 * L)
    mistakes:
      average-shear: 2 * tau_allow * b * h / L
      total-load-for-shear: 2 * tau_allow * b * h / (3 * L)
  q:
    say: Both limits must be met, so the smaller load governs.
    is: min(q_bend, q_shear)
    mistakes:
      limit-not-governing:
        - is: q_bend
          say: Bending allows that load, but it overstresses the beam in shear. The smaller load governs.
        - is: q_shear
          say: Shear allows that load, but it overstresses the beam in bending. The smaller load governs.
parts:
  - ask: q
    about: the greatest uniform load $q$, own weight included, that the beam may carry
    check: max(stress.max_abs / sigma_allow, stress.max_shear / tau_allow) == 1
    kind: numeric
    trap: limit-not-governing
minutes: 7
