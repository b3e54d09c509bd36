format: 1
title: A point on the neutral axis of a bracket
topics: [combined-loading]
difficulty: 4
params:
  d: {si: 40 to 56 mm by 2, us: 1.5 to 2.25 in by 0.125}
  L: {si: 220 to 260 mm by 10, us: 8.5 to 10 in by 0.5}
  a: {si: 140 to 190 mm by 10, us: 5.5 to 7 in by 0.5}
  P: {si: 3.5 to 7 kN by 0.5, us: 0.7 to 1.6 kip by 0.1}
  F: {si: 30 to 70 kN by 5, us: 7 to 15 kip by 1}
require:
  - 1.35 <= L / a <= 1.85 # The wrong lever arm is told from the other errors in the shear stress.
  - 0.26 <= d / a <= 0.34 # The shear force gives about a tenth of the shear stress.
  - 25 MPa <= tau_T and 32 * P * L / (pi * d**3) + sigma_x <= 160 MPa # The top stays elastic.
  - 0.55 <= sigma_x / tau <= 1.15
units: {moment: {si: N*m, us: kip*in}}
model:
  combined: {length: L, diameter: d, point: back, force: {x: F}, arm: {length: a, force: {y: -P}}}
figure: {letter: K}
text: |
  A solid steel rod of diameter {{ d = }} is fixed in a wall and bent through a right angle in a horizontal plane. A force
  {{ F = }} pulls at the bend, along the axis of the fixed part, and a vertical force {{ P = }} acts at the tip. Point $K$
  is on the surface, level with the axis on the side away from the arm, and so hidden in the first view. The section through $K$ is {{ L = }} from
  the bend, and the arm is {{ a = }} long, both measured along the centre line. Tension is positive.
steps:
  A:
    say: >-
      Move both forces to the centre of the section at $K$. They give $N = F$, $V = P$, a torque $T = P * a$ and a moment
      $M = P * L$ about $z$. The section's area is
    is: pi * d**2 / 4
    check: combined.area
    show: resultants
    mistakes: {diameter-used-as-radius: pi * d**2}
  sigma_x:
    say: $K$ lies on the $z$ axis, which is the neutral axis of that moment. So only $N$ gives it a normal stress.
    is: F / A
    check: element.sigma_x
    mistakes:
      no-stress-on-neutral-axis: 0
      bending-on-neutral-axis:
        is: F / A + 32 * P * L / (pi * d**3)
        say: The bending stress at the top of the rod was added. $K$ is on the neutral axis, where it is zero.
      bending-for-axial-stress: 32 * P * L / (pi * d**3)
  tau_V:
    say: The shear force $V = P$ gives its greatest stress on the neutral axis, where $K$ is. With $Q = d**3 / 12$ and $t = d$, the formula $V * Q / (I * t)$ becomes
    is: 4 * P / (3 * A)
    check: combined.transverse_stress
    mistakes:
      average-shear: {is: P / A, say: "This is the average shear stress. On the neutral axis of a solid circle, the stress is a third greater."}
      rectangle-factor: 3 * P / (2 * A)
      no-shear-at-the-side: 0
      radius-for-width: 2 * tau_V
  T:
    say: The torque's arm is the force's offset from the rod's axis.
    is: P * a
    check: combined.torque
    mistakes: {lever-arms-swapped: P * L}
  J:
    say: The polar moment of a solid circle is
    is: pi * d**4 / 32
    check: 2 * combined.inertia
    mistakes: {bending-inertia-in-torsion: pi * d**4 / 64}
  c: {is: d / 2, mistakes: {full-depth-for-c: {is: d, say: The diameter was used for the distance from the axis to $K$; that is the radius.}}}
  tau_T:
    say: >-
      $P$ pushes the arm down, so on the cut face the torque turns the arm's side downward. $K$ is on the other side, so the
      torque's stress there acts upward.
    is: T * c / J
    check: -combined.torsion_stress
  tau:
    say: On the same face $V$ points down, and so does its stress, so the two oppose.
    is: tau_T - tau_V
    check: abs(element.tau_xy)
    show: shear-stresses
    mistakes:
      shear-stresses-added: tau_T + tau_V
      transverse-shear-omitted: tau_T
      shear-stresses-at-right-angles: sqrt(tau_T**2 + tau_V**2)
      torque-missed: tau_V
  circle: {use: principal-stresses-in-a-member}
  sigma_avg:
    say: >-
      Draw an element at $K$, with $x$ to the right and $y$ up. On its +$x$ face the net shear acts upward. It has no normal
      stress across the rod, so the centre of Mohr's circle is at
  sigma_2:
    say: The lesser principal stress is at the left of the circle, which is plotted with $tau$ positive downward.
    show: mohr
    mistakes:
      other-principal-stress: sigma_1
      compression-as-tension: {is: -sigma_2, say: "The minus sign was dropped. A compressive stress is negative."}
      pull-left-out: -tau
parts:
  - {ask: sigma_x, about: "the normal stress $sigma_x$ at $K$, with its sign", kind: numeric, signed: true, trap: bending-on-neutral-axis}
  - {ask: tau_V, about: the magnitude of the shear stress at $K$ due to the transverse shear force alone, kind: numeric, trap: average-shear}
  - ask: tau
    about: the magnitude of the total shear stress on the cross-section at $K$
    kind: numeric
    trap: shear-stresses-added
    without: [diameter-used-as-radius, average-shear, rectangle-factor, no-shear-at-the-side, radius-for-width] # These are followed through.
  - ask: sigma_2
    about: the compressive principal stress at $K$, with its sign
    kind: numeric
    signed: true
    trap: difference-not-halved
    without: [no-stress-on-neutral-axis, bending-on-neutral-axis, bending-for-axial-stress, diameter-used-as-radius, average-shear,
              rectangle-factor, no-shear-at-the-side, radius-for-width, lever-arms-swapped, bending-inertia-in-torsion, full-depth-for-c,
              shear-stresses-added, transverse-shear-omitted, shear-stresses-at-right-angles, torque-missed]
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
    feedback: Only the torque's stress was counted. On the neutral axis the shear force gives 4V/3A too, which at K opposes it.
  shear-stresses-added:
    likelihood: common
    title: Opposing shear stresses added
    feedback: The two shear stresses were added, as they are on the arm's side of the rod. At K the torque's acts upward and the shear force's downward.
  shear-stresses-at-right-angles:
    likelihood: rare
    title: Shear stresses combined as if at right angles
    feedback: The two shear stresses were combined as if at right angles; at K both are vertical.
  torque-missed:
    likelihood: rare
    title: Torque missed
    feedback: Only the shear force's stress was counted. The force at the tip is off the rod's axis, so it also twists the rod.
  bending-for-axial-stress:
    title: Bending stress given on the neutral axis
    feedback: This is the bending stress at the top of the rod. At K bending gives none, and only the pull gives a normal stress.
  no-shear-at-the-side:
    title: No transverse shear expected at the side
    feedback: The shear force's stress was taken as zero. It vanishes at the top and bottom, and is greatest level with the axis.
  radius-for-width:
    title: Radius used for the width
    feedback: In VQ/It, the width was taken as the radius, or Q was doubled. The cut is a whole diameter wide, and Q is that of one half of the circle.
  pull-left-out:
    likelihood: rare
    title: Pull left out of the principal stress
    feedback: The compression was taken to equal the shear stress, as in pure shear; the pull reduces it.
