format: 1
title: Scaffold plank under two equal loads
topics: [flexure]
difficulty: 1
params:
  L: {si: 1.8 to 3 m by 0.1, us: 6 to 10 ft by 0.5}
  a: {si: 0.4 to 1 m by 0.05, us: 1.5 to 3.5 ft by 0.25}
  P: {si: 600 to 1200 N by 10, us: 140 to 270 lb by 5}
  b: {si: 200 to 300 mm by 25, us: 8 to 12 in by 1}
  h: {si: 38 or 50 or 63 mm, us: 1.5 or 2 or 2.5 in}
require:
  - 0.28 * L <= a <= 0.4 * L
  - 3 MPa <= sigma_max <= 14 MPa
units: {force: {si: N, us: lb}, moment: {si: N*m, us: lb*ft}, stress: {si: MPa, us: psi}}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads:
      - {type: point, at: a, force: P}
      - {type: point, at: L - a, force: P}
  section:
    parts: [{shape: rectangle, width: b, height: h}]
figure: {hatch: timber, solution: [bending]}
text: |
  A scaffold plank, {{ b }} wide and {{ h }} thick, spans {{ L = }}. Two workers, each of weight {{ P = }},
  stand {{ a = }} from its ends. Neglect the plank's own weight.
steps:
  R:
    say: By symmetry the two reactions are equal.
    principle: sum F_y = 0
    solves: 2 * R - 2 * P = 0
    show: free-body
    is: P
  M_max:
    say: Between the loads the shear is zero, so the moment is constant and greatest. Cut at the first load.
    principle: sum M_cut = 0
    solves: M_max - R * a = 0
    show: left-of(a)
    is: R * a
    mistakes:
      reaction-times-distance: P * L / 2
      both-loads-one-support: 2 * P * a
      central-load-formula: P * L / 4
  section: {use: rectangle}
  sigma_max:
    say: The flexure formula gives the stress at the outer fibre.
    is: M_max * c / I
parts:
  - ask: M_max
    about: the greatest bending moment
    kind: numeric
    check: beam.max_moment
    trap: central-load-formula
  - ask: sigma_max
    about: the greatest bending stress
    kind: numeric
    check: stress.max_abs
    trap: full-depth-for-c
lesson: Between two equal loads placed symmetrically, the moment is constant and does not depend on the span.
minutes: [2, 3]
mistakes:
  both-loads-one-support:
    title: Both loads on one support
    feedback: A reaction was taken as the sum of the loads; each support carries one of them.
  central-load-formula:
    likelihood: common
    title: Formula for one central load
    feedback: PL/4 is the moment under one load at mid-span; here there are two, each a distance a from an end.
