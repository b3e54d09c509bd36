format: 1
title: Torque diagram of a stepped shaft
topics: [torsion]
difficulty: 1
params:
  d_1: {si: 56 to 66 mm by 2, us: 2.25 to 2.625 in by 0.125}
  d_2: {si: 40 to 44 mm by 1, us: 1.625 or 1.75 in}
  d_3: {si: 32 to 36 mm by 1, us: 1.25 or 1.375 in}
  T_B: {si: 2000 to 2800 N*m by 100, us: 18 to 25 kip*in by 0.5}
  T_C: {si: 1050 to 1400 N*m by 50, us: 9.5 to 12.5 kip*in by 0.5}
  T_D: {si: 250 to 400 N*m by 25, us: 2 to 3.5 kip*in by 0.25}
require: # Neither the most loaded segment nor the thinnest governs.
  - abs(T_AB) >= 1.15 * abs(T_BC)
  - tau_BC >= 1.15 * max(tau_AB, tau_CD)
  - abs(T_B * c_AB / J_AB / tau_max - 1) >= 0.05 # Nor does the greatest load on its own segment give the key.
  - abs(abs(T_AB) / T_C - 1) >= 0.02 # No value on the diagram is that of a load elsewhere.
  - tau_max <= 85 MPa
units: {moment: {si: N*m, us: kip*in}, inertia: {si: 10^6 mm^4, us: in^4}}
model:
  shaft:
    segments:
      - {length: 1 m, diameter: d_1, G: 80 GPa}
      - {length: 1 m, diameter: d_2, G: 80 GPa}
      - {length: 1 m, diameter: d_3, G: 80 GPa}
    supports: [{at: A}]
figure: {lengths: false}
text: >-
  A solid steel shaft with three diameters is fixed at $A$. Torques act at $B$, $C$ and $D$. Each double-headed arrow
  is a torque's vector, by the right-hand rule.
steps:
  statics: {use: shaft-torques}
  stresses: {use: shaft-stresses}
  tau_BC: {say: "In $BC$ the stress grows from zero at the axis to its greatest at the surface.", show: stress(2), line: own}
  tau_max:
    mistakes:
      greatest-torque-on-thinnest: abs(T_AB) * c_CD / J_CD
      greatest-load-on-its-segment: T_B * c_AB / J_AB
parts:
  - draw: torque
  - ask: tau_max
    about: the greatest shear stress in the shaft, ignoring stress concentrations
    kind: numeric
    trap: greatest-action-governs
    lesson: >-
      The stress goes as $T / d**3$, so check every segment. Here $BC$ governs, although $AB$ carries the most and $CD$
      is the thinnest.
lesson: A segment carries the sum of all the torques on one side of it, and not just the torque at its end.
minutes: [4.5, 4.5]
mistakes:
  diameter-used-as-radius: {feedback: "The diameter was taken for the radius c, both in J = πc⁴/2 and in Tc/J."}
  load-directions-ignored: {likelihood: rare}
  diameter-for-outer-radius: {likelihood: common}
  greatest-torque-on-thinnest:
    likelihood: occasional
    title: Greatest torque on the thinnest segment
    feedback: >-
      The greatest torque was put on the thinnest segment. They do not occur together; each segment has its own torque
      and diameter.
  greatest-load-on-its-segment:
    likelihood: rare
    title: Greatest load taken as the torque in AB
    feedback: >-
      AB was given the torque applied at B. It carries the sum of all three torques, and each segment must be checked.
cases:
  outward:
    model: {shaft: {loads: [{at: B, torque: T_B}, {at: C, torque: -T_C}, {at: D, torque: T_D}]}}
  inward:
    model: {shaft: {loads: [{at: B, torque: -T_B}, {at: C, torque: T_C}, {at: D, torque: -T_D}]}}
