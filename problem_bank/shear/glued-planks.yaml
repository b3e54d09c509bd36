format: 1
title: Allowable load on three glued planks
topics: [shear, design]
difficulty: 3
params:
  L: {si: 0.8 to 3 m by 0.1, us: 3 to 10 ft by 0.5}
  b: {si: 80 to 160 mm by 10, us: 3 to 6 in by 0.5}
  t: {si: 35 to 70 mm by 5, us: 1.5 to 2.75 in by 0.25}
  tau_allow: {si: 250 to 600 kPa by 25, us: 35 to 85 psi by 5}
  sigma_allow: {si: 8 to 14 MPa by 0.5, us: 1200 to 2000 psi by 50}
require: [3 * t >= 1.1 * b, L >= 21 * t]
balance: [1.12 * P_glue < P_bend, 1.12 * P_bend < P_glue]
units: {force: {si: kN, us: lb}, moment: {si: kN*m, us: lb*ft}, stress: {si: MPa, us: psi}}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: point, at: L / 2, force: P}]
  section:
    parts:
      - {shape: rectangle, width: b, height: t}
      - {shape: rectangle, width: b, height: t, bottom: t}
      - {shape: rectangle, width: b, height: t, bottom: 2 * t}
figure: {hatch: timber, solution: [diagrams, bending, shear]}
text: |
  Three planks, each {{ b }} wide and {{ t }} thick, are glued into a beam that spans {{ L = }}. The allowable
  stresses are {{ tau_allow }} for shear in the glue and {{ sigma_allow }} for bending in the timber. Ignore the beam's
  weight.
steps:
  section: {use: rectangle, with: {h: 3 * t}, without: [wrong-axis, inertia-about-base]}
  Q:
    say: A glued joint has one outer plank beyond it, whose centroid is $t$ from the neutral axis.
    is: b * t**2
    mistakes:
      q-at-neutral-axis:
        is: 9 * b * t**2 / 8
        say: The glue's limit was applied at the neutral axis, where there is no joint. Only an outer plank belongs in Q.
      q-arm-to-outer-fibre: 1.5 * b * t**2
  P_glue:
    say: The shear force is $P / 2$. Set $V * Q / (I * b)$ equal to the glue's allowable stress.
    is: 2 * tau_allow * I * b / Q
    mistakes: {total-load-for-shear: tau_allow * I * b / Q, average-shear: 6 * tau_allow * b * t}
  P_bend:
    say: The greatest moment is $P * L / 4$. Set $M * c / I$ equal to the timber's allowable stress.
    is: 4 * sigma_allow * I / (c * L)
    mistakes: {load-for-reaction: 2 * sigma_allow * I / (c * L), load-spread-out: 8 * sigma_allow * I / (c * L)}
  P:
    say: Both limits must be met, so the smaller load governs.
    is: min(P_glue, P_bend)
    mistakes:
      limit-not-governing:
        - is: P_bend
          say: The timber allows that load in bending, but it overstresses the glue. The smaller load governs.
        - is: P_glue
          say: The glue allows that load, but it overstresses the timber in bending. The smaller load governs.
parts:
  - ask: P
    about: the greatest load $P$ that the beam may carry at midspan
    check: max(stress.shear_at(t) / tau_allow, stress.max_abs / sigma_allow) == 1
    kind: numeric
    trap: limit-not-governing
minutes: 8
mistakes:
  q-at-neutral-axis: {likelihood: common}
  q-arm-to-outer-fibre: {likelihood: rare}
  load-for-reaction:
    title: Load used as the reaction
    feedback: The moment at midspan was taken as PL/2. The force with the arm L/2 is a reaction, which is only P/2.
  load-spread-out:
    title: Uniform load's formula used
    feedback: The moment was taken as PL/8, as if the load were spread over the span. At midspan it gives PL/4.
