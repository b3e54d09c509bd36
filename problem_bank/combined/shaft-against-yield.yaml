format: 1
title: Safety of a shaft under three loads
topics: [combined-loading, yield]
difficulty: 4
params:
  d: {si: 46 to 56 mm by 2, us: 1.875 to 2.25 in by 0.125}
  L: {si: 160 to 200 mm by 10, us: 6.5 to 8 in by 0.5}
  P: {si: 4.5 to 7 kN by 0.25, us: 1 to 1.6 kip by 0.05}
  F: {si: 40 to 65 kN by 5, us: 9 to 15 kip by 1}
  T: {si: 1400 to 2200 N*m by 100, us: 13 to 20 kip*in by 1}
  sigma_yield: {si: 290 or 345 or 415 MPa, us: 42 or 50 or 60 ksi}
require:
  - 0.22 <= sigma_N / sigma_M <= 0.44 # At a half, J for I gives the same as leaving out the pull.
  - P * d / T >= 0.13 # Adding even the shear force's average stress puts the shear stress out by over 3%.
  - 0.55 <= tau / sigma_x <= 0.92 # Then Tresca's factor and von Mises' differ by more than 7%.
  - abs((sigma_x / 2 + sqrt(sigma_x**2 + tau**2)) / (sigma_x + tau) - 1) >= 0.025 # An unhalved stress is told from a plain sum.
  - 1.5 <= n_VM <= 3.5
units: {moment: {si: N*m, us: kip*in}}
model:
  combined: {length: L, diameter: d, point: top, force: {x: F, y: -P}, torque: T, yield_stress: sigma_yield}
text: |
  A solid steel shaft of diameter {{ d = }} is fixed at one end. Its free end carries an axial pull {{ F = }}, a downward
  force {{ P = }} and a torque {{ T = }}. Point $H$ is on top of the shaft, {{ L = }} from the free end. The steel yields at
  {{ sigma_yield = }} in a tension test. Tension is positive.
steps:
  M:
    say: The section at $H$ carries $N = F$, $V = P$, the torque $T$, and a bending moment of
    is: P * L
    check: -combined.moment_z
    show: resultants
  sigma_N:
    say: The pull gives a uniform tension, $N / A$.
    is: 4 * F / (pi * d**2)
    check: combined.axial_stress
  sigma_M:
    say: The shaft bends downward, so its top is in tension too. For a solid circle, $I / c = pi * d**3 / 32$.
    is: 32 * M / (pi * d**3)
    check: combined.bending_stress
    mistakes:
      polar-inertia: 16 * M / (pi * d**3)
      full-depth-for-c: {is: 2 * sigma_M, say: &diameter The diameter was used for the distance from the axis to $H$; that is the radius.}
  sigma_x:
    say: Both act along $x$, so they add.
    is: sigma_N + sigma_M
    check: element.sigma_x
    mistakes:
      axial-stress-left-out: sigma_M
      bending-stress-left-out: sigma_N
      top-taken-as-compressed: sigma_N - sigma_M
      pull-subtracted: sigma_M - sigma_N
  tau:
    say: The shear force gives no stress at the top. For the torque, $J / c = pi * d**3 / 16$.
    is: 16 * T / (pi * d**3)
    check: abs(element.tau_xy)
    mistakes:
      bending-inertia-in-torsion: 32 * T / (pi * d**3)
      full-depth-for-c: {is: 2 * tau, say: *diameter}
      transverse-shear-at-top: tau + 16 * P / (3 * pi * d**2)
  circle: {use: principal-stresses-in-a-member}
  sigma_avg: {mistakes: {centre-not-halved: sigma_x}}
  sigma_1:
    say: The greater principal stress is at the right of the circle, which is plotted with $tau$ positive downward.
    show: mohr
    mistakes: {normal-and-shear-added: sigma_x + tau, normal-stress-as-greatest: sigma_x}
  criteria: {use: yield-criteria}
  sigma_VM:
    show: envelope
    mistakes: {three-left-out: sqrt(sigma_x**2 + tau**2), shear-left-out-of-yield: sigma_x}
  n_VM: {mistakes: {safety-factor-inverted: sigma_VM / sigma_yield}}
parts:
  - {ask: sigma_x, about: "the normal stress $sigma_x$ at $H$, with its sign", kind: numeric, signed: true, trap: axial-stress-left-out}
  - {ask: tau, about: the magnitude of the shear stress on the cross-section at $H$, kind: numeric, trap: bending-inertia-in-torsion}
  - ask: sigma_1
    about: the greater principal stress at $H$
    kind: numeric
    trap: difference-not-halved
    without: [polar-inertia, axial-stress-left-out, bending-stress-left-out, top-taken-as-compressed, pull-subtracted, full-depth-for-c,
              bending-inertia-in-torsion, transverse-shear-at-top] # These are followed through.
  - ask: n_VM
    about: the factor of safety against yield at $H$, by the distortion-energy (von Mises) criterion
    kind: numeric
    trap: greatest-normal-stress-for-yield
    without: [polar-inertia, axial-stress-left-out, bending-stress-left-out, top-taken-as-compressed, pull-subtracted, full-depth-for-c,
              bending-inertia-in-torsion, transverse-shear-at-top, difference-not-halved, centre-omitted, centre-not-halved,
              normal-and-shear-added, normal-stress-as-greatest]
lesson: >-
  Stresses of one kind add first, and the criterion then combines normal with shear. For a shaft, von Mises' stress is also
  $sqrt(sigma_x**2 + 3 * tau**2)$.
minutes: [4, 2, 2.5, 3]
mistakes:
  normal-stress-as-greatest: {likelihood: rare}
  von-mises-product-sign:
    likelihood: occasional
    feedback: The product of the two principal stresses was given the wrong sign in von Mises' stress.
  shear-left-out-of-yield:
    likelihood: rare
    title: Shear left out of the criterion
    feedback: The yield stress was compared with the normal stress alone. The torque's shear stress brings yield nearer too.
  axial-stress-left-out:
    likelihood: common
    title: Axial stress left out
    feedback: Only the bending stress was counted; the axial pull adds a uniform tension.
  transverse-shear-at-top:
    likelihood: common
    title: Transverse shear added at the top
    feedback: The shear force's stress, 4V/3A, was added. That acts on the neutral axis, and is zero at the top.
  three-left-out:
    likelihood: common
    title: The 3 lost from von Mises' stress
    feedback: The 3 was left out of von Mises' stress, which for a shaft is √(σ² + 3τ²).
  bending-stress-left-out:
    title: Bending stress left out
    feedback: Only the axial stress was counted; the downward force also bends the shaft, and stretches its top.
  pull-subtracted:
    likelihood: rare
    title: Axial stress subtracted
    feedback: The axial stress was subtracted from the bending stress. At the top both are tensile, so they add.
  centre-not-halved:
    title: Centre of the circle not halved
    feedback: The centre of Mohr's circle was put at the whole normal stress; it is at half of that, since the other face has none.
  safety-factor-inverted:
    title: Factor of safety inverted
    feedback: The ratio was inverted. A factor of safety is the yield stress over the stress that acts.
