format: 1
title: What resizing a joist does to its stress
topics: [flexure]
difficulty: 2
params:
  L: {si: 3 to 5.5 m by 0.25, us: 10 to 18 ft by 1}
  P: {si: 2 to 14 kN by 0.5, us: 500 to 3000 lb by 100}
  b: {si: 75 to 150 mm by 25, us: 3 to 6 in by 1}
  h: {si: 175 to 300 mm by 25, us: 7 to 12 in by 1}
  dh: {si: 25 to 75 mm by 25, us: 1 to 3 in by 1}
  dL: {si: 0.5 to 1.5 m by 0.25, us: 2 to 5 ft by 1}
  h_new: h + dh
  L_new: L + dL
require: [1.5 <= h / b <= 3, 3 MPa <= sigma_max <= 12 MPa]
units: {force: {si: kN, us: lb}, moment: {si: kN*m, us: lb*ft}, stress: {si: MPa, us: psi}}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: point, at: L / 2, force: P}]
  section: {parts: [{shape: rectangle, width: b, height: h}]}
figure: {hatch: timber}
text: >-
  A timber joist, {{ b }} wide and {{ h }} deep, spans {{ L = }} and carries {{ P = }} at midspan. Ignore its
  weight.
steps:
  M_max:
    say: The moment peaks under the load.
    is: P * L / 4
    mistakes: {point-load-as-distributed: P * L / 8, cantilever-moment: P * L, reaction-times-span: P * L / 2}
  section: {use: rectangle}
  stress: {use: flexure}
parts:
  - {ask: sigma_max, about: the greatest bending stress, kind: numeric, trap: wrong-axis}
  - text: Each change is made by itself, to the joist above. Which statements are true?
    trap: only-inertia-updated
    what_if:
      - text: Deepening the joist to {{ h_new }} lowers the greatest stress by more than {{ claim }}.
        change: {h: h_new}
        of: sigma_max
        goes: down
        forgets: {only-inertia-updated: c, inertia-not-updated: I}
      - text: >-
          Doubling the width while the span grows to {{ L_new }} lowers the greatest stress by more than
          {{ claim }}.
        change: {b: 2 * b, L: L_new}
        of: sigma_max
        goes: down
        forgets: {only-inertia-updated: M_max, inertia-not-updated: I}
    why: The stress is $3 * P * L / (2 * b * h**2)$, so it varies as the span, as $1 / b$ and as $1 / h**2$.
minutes: [3, 4]
mistakes:
  only-inertia-updated:
    title: Only the inertia updated
    likelihood: common
    feedback: >-
      Only the moment of inertia was found again. A deeper joist also has its outer fibre further from the
      axis, and a longer one has a greater moment.
  reaction-times-span:
    title: Reaction times the whole span
    feedback: The reaction was multiplied by the whole span; its arm to midspan is half of that.
