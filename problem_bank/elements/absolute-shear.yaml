format: 1
title: Greatest shear stress on any plane
topics: [stress-transformation]
difficulty: 3
params:
  tau_xy: {si: -55 to 55 MPa by 5, us: -8 to 8 ksi by 0.5}
require:
  - 0.2 <= min(abs(sigma_1), abs(sigma_2)) / (2 * tau_max) <= 0.45 and sigma_1 * sigma_2 > 0
  - largest(sigma_x, sigma_y) <= 1.8 * tau_max
  - abs(sigma_x - sigma_y) >= 30 MPa
  - abs(min(abs(sigma_x), abs(sigma_y)) / tau_max - 1) >= 0.05 # A given stress does not pass for the key.
  - abs(sqrt((sigma_x - sigma_y)**2 + tau_xy**2) / tau_max - 1) >= 0.05 # Nor does the radius with its difference not halved.
model:
  element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
text: |
  The element lies on the unloaded surface of a steel casing, and is in plane stress as shown.
steps:
  circle: {use: principal-stresses, without: [compression-as-tension, centre-omitted]}
  sigma_avg:
    say: >-
      With tension positive, {{ sigma_x = }}, {{ sigma_y = }} and {{ tau_xy = }}. The centre of Mohr's circle for the plane
      is at
  R: {say: "Its radius, which is the greatest shear stress in the plane, is"}
  R_1: {show: circles}
  tau_max:
    mistakes:
      normal-stress-as-principal: largest(sigma_x, sigma_y) / 2
parts:
  - ask: tau_max
    about: the magnitude of the absolute maximum shear stress at the point
    kind: numeric
    trap: in-plane-for-absolute
lesson: >-
  When both principal stresses in the plane have one sign, the greatest shear acts on planes at 45° to the surface, and
  exceeds the greatest in the plane.
minutes: 5
mistakes:
  diameter-of-circle-for-shear:
    feedback: >-
      This is the size of the principal stress of greatest magnitude, which is the diameter of the largest circle. The greatest shear stress
      is its radius.
  half-of-greater-principal:
    likelihood: common
    title: Half of the greater principal stress taken
    feedback: >-
      Half of the algebraically greater principal stress was taken. Both are compressive, so the largest circle runs from zero
      to the other one.
cases:
  tension:
    params:
      sigma_x: {si: 70 to 150 MPa by 5, us: 10 to 22 ksi by 0.5}
      sigma_y: {si: 50 to 130 MPa by 5, us: 7 to 19 ksi by 0.5}
  compression:
    steps: {tau_max: {mistakes: {half-of-greater-principal: abs(sigma_1) / 2}}}
    params:
      sigma_x: {si: -150 to -70 MPa by 5, us: -22 to -10 ksi by 0.5}
      sigma_y: {si: -130 to -50 MPa by 5, us: -19 to -7 ksi by 0.5}
