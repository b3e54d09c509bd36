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
  moment: -M
  section: {materials: {steel: {E: E}}, parts: [{shape: rectangle, width: b, height: t, material: steel}]}
figure: {drum: D}
text: |
  A straight strip of spring steel ({{ E = }}), {{ b }} wide and {{ t }} thick, is bent round a drum of diameter
  {{ D = }}, with its wide face against the drum. It stays elastic. Ignore any pull along it.
steps:
  rho:
    say: The neutral axis is half a thickness from the drum, so its radius of curvature is
    is: D / 2 + t / 2
    mistakes: {diameter-for-radius: rho + D / 2}
  c:
    say: Each face is half a thickness from that axis.
    is: t / 2
    mistakes: {full-depth-for-c: t}
  sigma_max:
    say: The strain at a face is $c / rho$, so Hooke's law gives
    is: E * c / rho
  I:
    say: The strip bends about its weak axis, so the thickness is cubed.
    is: b * t**3 / 12
    mistakes: {wrong-axis: t * b**3 / 12, inertia-about-base: b * t**3 / 3}
  M: {say: "The curvature is $1 / rho = M / (E * I)$, so the moment is", is: E * I / rho}
parts:
  - ask: [sigma_max, M]
    about:
      - the greatest bending stress $sigma_max$
      - the magnitude $M$ of the bending moment where the strip lies on the drum
    check: [stress.max_abs, abs(section.curvature) * (D + t) == 2]
    kind: numeric
    trap: diameter-for-radius
lesson: >-
  The drum sets the curvature, so a thicker strip is stressed more, whatever its width.
minutes: 5
mistakes:
  diameter-for-radius:
    feedback: The drum's diameter was used as the radius of curvature. The strip follows the drum's radius.
  full-depth-for-c:
    feedback: The whole thickness was used as the distance from the neutral axis to a face, which is half of it.
  wrong-axis:
    feedback: The width was cubed in I. The strip lies flat on the drum, so its thickness is the depth.
