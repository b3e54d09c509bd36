format: 1
title: A point on the neutral axis of a bracket
topics: [combined-loading]
difficulty: 4
params:
  d: {si: 40 to 56 mm by 2, us: 1.5 to 2.25 in by 0.125}
  L: {si: 180 to 260 mm by 20, us: 7 to 10 in by 0.5}
  a: {si: 130 to 200 mm by 10, us: 5 to 8 in by 0.5}
  P: {si: 3 to 8 kN by 0.5, us: 0.6 to 1.8 kip by 0.1}
  F: {si: 30 to 90 kN by 5, us: 7 to 20 kip by 1}
require:
  - 1.1 <= L / a <= 1.9
  - 0.26 <= d / a <= 0.34 # The shear force gives about a tenth of the shear stress.
  - 25 MPa <= tau_T and 32 * P * L / (pi * d**3) + sigma_x <= 160 MPa # The top stays elastic.
  - 0.55 <= sigma_x / tau <= 1.3
units: {moment: {si: N*m, us: kip*in}}
model:
  combined: {length: L, diameter: d, point: front, force: {x: F}, arm: {length: a, force: {y: -P}}}
figure: {letter: K}
text: |
  A solid steel rod of diameter {{ d = }} is fixed in a wall and bent through a right angle in a horizontal plane. A force
  {{ F = }} pulls at the bend, along the axis of the fixed part, and a vertical force {{ P = }} acts at the tip. Point $K$
  is on the surface, level with the axis and on the same side as the arm. The section through $K$ is {{ L = }} from
  the bend, and the arm is {{ a = }} long, both measured along the centre line. Tension is positive.
steps:
  A:
    say: >-
      Move both forces to the centre of the section at $K$. They give $N = F$, $V = P$, a torque $T = P * a$ and a moment
      $M = P * L$ about $z$. The section's area is
    is: pi * d**2 / 4
    check: combined.area
    show: resultants
  sigma_x:
    say: $K$ lies on the $z$ axis, which is the neutral axis of that moment. So only $N$ gives it a normal stress.
    is: F / A
    check: element.sigma_x
    mistakes:
      no-stress-on-neutral-axis: 0
      bending-on-neutral-axis:
        is: F / A + 32 * P * L / (pi * d**3)
        say: The bending stress at the top of the rod was added. $K$ is on the neutral axis, where it is zero.
  tau_V:
    say: The shear force $V = P$ gives its greatest stress on the neutral axis, where $K$ is. With $Q = d**3 / 12$ and $t = d$, the formula $V * Q / (I * t)$ becomes
    is: 4 * P / (3 * A)
    check: -combined.transverse_stress
    mistakes:
      average-shear: {is: P / A, say: "This is the average shear stress. On the neutral axis of a solid circle, the stress is a third greater."}
      rectangle-factor: 3 * P / (2 * A)
  T: {say: The torque's arm is the force's offset from the rod's axis., is: P * a, check: combined.torque}
  J:
    say: The polar moment of a solid circle is
    is: pi * d**4 / 32
    check: 2 * combined.inertia
    mistakes: {bending-inertia-in-torsion: pi * d**4 / 64}
  c: d / 2
  tau_T:
    say: >-
      $P$ pushes the arm down, so on the cut face the torque turns the arm's side downward. $K$ is on that side, so the
      torque's stress there acts downward.
    is: T * c / J
    check: -combined.torsion_stress
  tau:
    say: On the same face $V$ points down, and so does its stress, so the two add.
    is: tau_T + tau_V
    check: abs(element.tau_xy)
    show: shear-stresses
    mistakes: {transverse-shear-omitted: tau_T, shear-stresses-opposed: tau_T - tau_V}
  circle: {use: principal-stresses-in-a-member}
  sigma_2:
    say: The lesser principal stress is at the left of the circle, which is plotted with $tau$ positive downward.
    show: mohr
    mistakes: {other-principal-stress: sigma_1, compression-as-tension: {is: -sigma_2, say: "The minus sign was dropped. A compressive stress is negative."}}
parts:
  - {ask: sigma_x, about: "the normal stress $sigma_x$ at $K$, with its sign", kind: numeric, signed: true, trap: bending-on-neutral-axis}
  - {ask: tau_V, about: the magnitude of the shear stress at $K$ due to the transverse shear force alone, kind: numeric, trap: average-shear}
  - ask: tau
    about: the magnitude of the total shear stress on the cross-section at $K$
    kind: numeric
    trap: shear-stresses-opposed
    without: [average-shear, rectangle-factor] # These are followed through.
  - ask: sigma_2
    about: the compressive principal stress at $K$, with its sign
    kind: numeric
    signed: true
    trap: difference-not-halved
    without: [no-stress-on-neutral-axis, bending-on-neutral-axis, average-shear, rectangle-factor, bending-inertia-in-torsion, transverse-shear-omitted, shear-stresses-opposed]
lesson: >-
  On the neutral axis the bending stress vanishes and the shear force's stress is greatest. It adds to the torque's on one side
  of the rod, and opposes it on the other.
minutes: [2.5, 1.5, 3.5, 3]
mistakes:
  no-stress-on-neutral-axis:
    likelihood: common
    title: Axial stress left out on the neutral axis
    feedback: The normal stress was taken as zero on the neutral axis; only the bending stress vanishes there, and the pull still acts.
  bending-on-neutral-axis:
    likelihood: common
    title: Bending stress on the neutral axis
    feedback: A bending stress was added at a point on the neutral axis, where it is zero.
  compression-as-tension: {likelihood: occasional}
  other-principal-stress:
    likelihood: rare
    title: The other principal stress
    feedback: This is the tensile principal stress. The compressive one is the centre of the circle less its radius.
  transverse-shear-omitted:
    likelihood: common
    title: Transverse shear left out
    feedback: Only the torque's stress was counted. On the neutral axis the shear force adds 4V/3A.
  shear-stresses-opposed:
    likelihood: common
    title: Shear stresses subtracted
    feedback: The shear force's stress was taken from the torque's. They oppose on the far side of the rod; at K both act downward.
