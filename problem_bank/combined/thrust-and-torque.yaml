format: 1
title: A tube under thrust and torque
topics: [combined-loading]
difficulty: 2
params:
  d: {si: 70 to 90 mm by 5, us: 2.75 to 3.5 in by 0.125}
  d_i: {si: 50 to 65 mm by 5, us: 2 to 2.5 in by 0.125}
  P: {si: 90 to 150 kN by 5, us: 20 to 34 kip by 1}
  T: {si: 2.6 to 4.4 kN*m by 0.1, us: 22 to 38 kip*in by 1}
require:
  - 0.65 <= d_i / d <= 0.82
  - 35 MPa <= -sigma_x <= 95 MPa
  - 0.6 <= -tau / sigma_x <= 1.2 and tau <= 75 MPa
  - abs((sigma_x / 2 + sqrt(sigma_x**2 + tau**2)) / tau - 1) >= 0.05 # An unhalved stress is told from the thrust left out.
units: {moment: {si: kN*m, us: kip*in}}
model:
  combined: {diameter: d, inner_diameter: d_i, point: top, force: {x: -P}, torque: T}
text: |
  A short steel tube of outer diameter {{ d = }} and inner diameter {{ d_i = }} is fixed at one end. Its free end carries
  an axial thrust {{ P = }} and a torque {{ T = }}. Point $H$ is on the outer surface. Tension is positive.
steps:
  A:
    say: The section at $H$ carries the whole thrust, $N = P$, and the whole torque. Its area is
    is: pi * (d**2 - d_i**2) / 4
    check: combined.area
    show: resultants
    mistakes:
      diameter-used-as-radius: pi * (d**2 - d_i**2)
      diameters-subtracted-first: pi * (d - d_i)**2 / 4
      hole-ignored: pi * d**2 / 4
  sigma_x:
    say: The thrust compresses it uniformly.
    is: -P / A
    check: element.sigma_x
    mistakes:
      compression-as-tension: {is: P / A, say: "The thrust's stress was taken as a tension. It shortens the tube, so it is negative."}
  J:
    say: The polar moment of the tube is
    is: pi * (d**4 - d_i**4) / 32
    check: 2 * combined.inertia
    mistakes:
      bore-ignored: pi * d**4 / 32
      bending-inertia-in-torsion: pi * (d**4 - d_i**4) / 64
      diameter-used-as-radius: pi * (d**4 - d_i**4) / 2
      fourth-power-of-difference: pi * (d - d_i)**4 / 32
  c:
    is: d / 2
    mistakes:
      full-depth-for-c: {is: d, say: The diameter was used for the distance from the axis to $H$; that is the radius.}
      diameter-used-as-radius: d
      mean-radius-for-outer: (d + d_i) / 4
  tau:
    say: $H$ is at the outer radius, so the torsion formula gives
    is: T * c / J
    check: abs(element.tau_xy)
  circle: {use: principal-stresses-in-a-member}
  sigma_1:
    say: The greatest tension is the principal stress at the right of the circle, which is plotted with $tau$ positive downward.
    show: mohr
    mistakes:
      thrust-left-out: tau
      no-tension-under-thrust: 0
      other-principal-stress: R - sigma_avg
parts:
  - {ask: sigma_x, about: "the normal stress $sigma_x$ at $H$, with its sign", kind: numeric, signed: true, trap: diameter-used-as-radius}
  - {ask: tau, about: the magnitude of the shear stress on the cross-section at $H$, kind: numeric, trap: bending-inertia-in-torsion}
  - ask: sigma_1
    about: the greatest tensile stress on any plane at $H$
    kind: numeric
    trap: compression-as-tension
    without: [diameter-used-as-radius, diameters-subtracted-first, hole-ignored, bore-ignored, bending-inertia-in-torsion, full-depth-for-c,
              fourth-power-of-difference, mean-radius-for-outer] # These are followed through.
lesson: >-
  The thrust moves Mohr's circle towards compression, but with any torque the circle still crosses zero. Some inclined plane
  is always in tension.
minutes: [1.5, 2.5, 3]
mistakes:
  other-principal-stress:
    title: The other principal stress
    feedback: This is the size of the compressive principal stress.
  no-tension-under-thrust:
    title: No tension expected under a thrust
    feedback: The cross-section is in compression, but the torque puts an inclined plane in tension.
  thrust-left-out:
    likelihood: rare
    title: Thrust left out of the principal stress
    feedback: The greatest tension was taken to equal the shear stress, as in pure torsion; the thrust lowers it.
  hole-ignored: {likelihood: rare, feedback: &solid The tube was taken as a solid bar; its bore carries no stress.}
  bore-ignored: {likelihood: occasional, feedback: *solid}
  diameters-subtracted-first:
    title: Diameters subtracted before squaring
    feedback: The diameters were subtracted first. Square each, and then subtract.
  mean-radius-for-outer:
    likelihood: rare
    title: Mean radius used
    feedback: The stress was found at the middle of the wall; H is at the outer radius.
  fourth-power-of-difference:
    likelihood: rare
    title: Diameters subtracted before the fourth power
    feedback: The diameters were subtracted first. Raise each to the fourth power, and then subtract.
