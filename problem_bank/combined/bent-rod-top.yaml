format: 1
title: Bending and torsion at the top of a bent rod
topics: [combined-loading]
difficulty: 3
params:
  d: {si: 30 to 50 mm by 2, us: 1.25 to 2 in by 0.125}
  L: {si: 240 to 440 mm by 20, us: 10 to 18 in by 0.5}
  a: {si: 160 to 300 mm by 20, us: 6 to 12 in by 1}
  P: {si: 0.8 to 3.6 kN by 0.2, us: 0.2 to 0.8 kip by 0.05}
require:
  - 1.2 <= L / a <= 1.75
  - 0.14 <= d / a <= 0.25
  - 60 MPa <= sigma_x <= 130 MPa
units: {moment: {si: N*m, us: kip*in}}
model:
  combined: {length: L, diameter: d, point: top, arm: {length: a, force: {y: -P}}}
text: |
  A solid steel rod of diameter {{ d = }} is fixed in a wall and bent through a right angle in a horizontal plane. A vertical
  force {{ P = }} acts at its tip. Point $H$ is on top of the rod, {{ L = }} from the bend, and the arm is {{ a = }} long,
  both measured along the centre line. Tension is positive.
steps:
  M:
    say: >-
      Move the force to the centre of the section at $H$. It becomes a shear force $V = P$, a bending moment and a torque.
      The moment's arm is the distance along the rod.
    is: P * L
    check: -combined.moment_z
    show: resultants
    mistakes: {lever-arms-swapped: P * a, lever-arms-added: P * (L + a)}
  I:
    say: For a solid circle,
    is: pi * d**4 / 64
    check: combined.inertia
    mistakes: {polar-inertia: pi * d**4 / 32}
  c: {is: d / 2, mistakes: {full-depth-for-c: {is: d, say: The diameter was used for the distance from the axis to $H$; that is the radius.}}}
  sigma_x:
    say: The rod bends downward, so its top is in tension.
    is: M * c / I
    check: element.sigma_x
    mistakes: {top-taken-as-compressed: -sigma_x}
  T:
    say: The torque's arm is the force's offset from the rod's axis.
    is: P * a
    check: combined.torque
    mistakes: {lever-arms-swapped: P * L}
  J:
    say: The polar moment is
    is: pi * d**4 / 32
    mistakes: {bending-inertia-in-torsion: pi * d**4 / 64}
  tau:
    say: The shear force gives no stress at the top, where $Q = 0$. Only the torque does.
    is: T * c / J
    check: abs(element.tau_xy)
    mistakes:
      transverse-shear-at-top: tau + 16 * P / (3 * pi * d**2)
      no-shear-at-top: 0
      torque-missed: 16 * P / (3 * pi * d**2)
  circle: {use: principal-stresses-in-a-member}
  sigma_avg: {mistakes: {centre-not-halved: sigma_x}}
  sigma_1:
    say: The greatest tension is the principal stress at the right of the circle, which is plotted with $tau$ positive downward.
    show: mohr
    mistakes: {normal-and-shear-added: sigma_x + tau, normal-stress-as-greatest: sigma_x}
parts:
  - {ask: sigma_x, about: "the normal stress $sigma_x$ at $H$, with its sign", kind: numeric, signed: true, trap: lever-arms-swapped}
  - {ask: tau, about: the magnitude of the shear stress on the cross-section at $H$, kind: numeric, trap: bending-inertia-in-torsion}
  - ask: sigma_1
    about: the greatest tensile stress on any plane at $H$
    kind: numeric
    trap: difference-not-halved
    without: [top-taken-as-compressed, lever-arms-swapped, lever-arms-added, polar-inertia, full-depth-for-c, bending-inertia-in-torsion,
              transverse-shear-at-top, no-shear-at-top, torque-missed] # These are followed through.
lesson: >-
  One force both bends and twists a bent rod. The two stresses cannot be added, since one is normal and the other shear:
  they combine on Mohr's circle.
minutes: [3, 2.5, 3]
mistakes:
  transverse-shear-at-top:
    likelihood: common
    title: Transverse shear added at the top
    feedback: The shear force's stress, 4V/3A, was added. That acts on the neutral axis, and is zero at the top.
  centre-omitted: # It gives less than the stress found in (a).
    likelihood: rare
  lever-arms-added:
    title: Both lengths in the bending moment
    feedback: The arm's length was added to the lever arm of the bending moment. Only the distance along the rod bends it; the offset twists it.
  no-shear-at-top:
    likelihood: common
    title: No shear expected at the top
    feedback: The torque was missed. The shear force gives no stress at the top, but the force is off the rod's axis and twists it.
  torque-missed:
    title: Transverse shear given at the top
    feedback: This is the shear force's stress on the neutral axis, 4V/3A. At the top that is zero, and the torque gives the shear stress.
  centre-not-halved:
    likelihood: rare
    title: Centre of the circle not halved
    feedback: The centre of Mohr's circle was put at the whole normal stress; it is at half of that, since the other face has none.
