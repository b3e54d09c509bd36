format: 1
title: Steel strip bent round a drum
topics: [flexure]
difficulty: 2
params:
  D: {si: 400 to 1600 mm by 50, us: 16 to 64 in by 2}
  t: {si: 0.5 to 2 mm by 0.1, us: 0.02 to 0.08 in by 0.005}
  b: {si: 10 to 25 mm by 1, us: 0.375 to 1 in by 0.125}
  E: {si: 200 or 205 or 210 GPa, us: 29000 or 30000 ksi}
require: [120 MPa <= sigma_max <= 650 MPa, b <= 16 * t]
units: {moment: {si: N*m, us: lb*in}}
model:
  moment: M
  section: {materials: {steel: {E: E}}, parts: [{shape: rectangle, width: b, height: t, material: steel}]}
text: |
  A straight strip of spring steel ({{ E = }}), {{ b }} wide and {{ t }} thick, is wrapped flat round a drum of
  diameter {{ D = }}. It stays elastic.
steps:
  rho:
    say: The neutral axis is half a thickness from the drum, so its radius of curvature is
    is: D / 2 + t / 2
    mistakes: {diameter-for-radius: D + t / 2}
  sigma_max:
    say: The strain is the distance from the neutral axis divided by that radius, and Hooke's law gives the stress.
    is: E * t / (2 * rho)
    mistakes: {full-depth-for-c: 2 * sigma_max, average-stress-for-peak: sigma_max / 2, width-for-c: E * b / (2 * rho)}
  I:
    say: The strip bends about its weak axis.
    is: b * t**3 / 12
    mistakes: {inertia-about-base: b * t**3 / 3, triangle-inertia: b * t**3 / 36}
  M: {say: Moment and curvature are related by, is: E * I / rho}
parts:
  - ask: [sigma_max, M]
    about: [the greatest bending stress $sigma_max$, the bending moment $M$ in the strip]
    check: [stress.max_abs, section.curvature * (D + t) == 2]
