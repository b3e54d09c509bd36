format: 1
title: Least diameter of a shaft that delivers power
topics: [torsion, power]
difficulty: 2
params:
  P_A: {si: 14 to 36 kW by 2, us: 20 to 50 hp by 5}
  P_C: {si: 10 to 30 kW by 2, us: 15 to 40 hp by 5}
  P_D: {si: 10 to 30 kW by 2, us: 15 to 40 hp by 5}
  P_B: P_A + P_C + P_D
  n: {si: 300 to 1200 rpm by 50, us: 850 to 1800 rpm by 50}
  tau_allow: {si: 40 to 70 MPa by 5, us: 6000 to 10000 psi by 500}
  power_unit:
    si: {kilowatt: {assume: Ignore bending}}
    us: {horsepower: {assume: "Ignore bending, and take a horsepower as 550 ft·lb/s"}}
require: [1.45 * P_A <= P_C + P_D, P_C + P_D <= 2.4 * P_A, P_C != P_D, P_A != P_C, P_A != P_D]
units: {moment: {si: N*m, us: lb*in}, stress: {si: MPa, us: psi}}
model:
  shaft:
    speed: n
    segments: [&alike {length: 1 m, diameter: d, G: 80 GPa}, *alike, *alike]
    loads: [{at: A, power: -P_A}, {at: B, power: P_B}, {at: C, power: -P_C}, {at: D, power: -P_D}]
figure: {lengths: false, x_axis: true}
text: >-
  A solid steel shaft of one diameter $d$ turns steadily at {{ n = }} in frictionless bearings. A motor drives it
  at $B$, and machines take power off at $A$, $C$ and $D$, as shown. {{ assume }}.
steps:
  statics: {use: shaft-torques, without: [nearest-load-only, load-directions-ignored]}
  T_max:
    mistakes:
      motor-torque-taken: P_B / omega
      greatest-take-off-taken: max(T_A, T_C, T_D)
      torque-left-in-feet: T_max / 12
      power-left-in-kilowatts: T_max / 1000
      motor-torque-halved: P_B / omega / 2
  d:
    say: For a solid shaft $tau = T * c / J = 16 * T / (pi * d**3)$. Set this equal to the allowable stress.
    is: cbrt(16 * T_max / (pi * tau_allow))
    unit: {si: mm, us: in}
    mistakes:
      radius-given-for-diameter: cbrt(2 * T_max / (pi * tau_allow))
      bending-inertia-for-polar: cbrt(32 * T_max / (pi * tau_allow))
parts:
  - ask: T_max
    about: the greatest magnitude of the internal torque in the shaft
    kind: numeric
    trap: motor-torque-taken
    why: >-
      As a check, the diagram jumps at $B$ by {{ T_AB - T_BC }}, which is the motor's torque $T_B$.
  - text: The allowable shear stress is {{ tau_allow = }}.
    ask: d
    about: the least diameter $d$
    kind: numeric
    check: shaft.max_shear == tau_allow
    trap: radius-given-for-diameter
lesson: >-
  The motor's power divides at $B$, so no segment carries all of its torque. That is why a drive is best placed
  between its loads.
minutes: [5, 2.5]
mistakes:
  motor-torque-taken:
    likelihood: common
    title: The motor's whole torque taken
    feedback: The motor's whole torque was taken. It divides at B, between the segments on either side.
  torque-left-in-feet:
    likelihood: common
    title: Torque left in lb·ft
    feedback: The torque was left in lb·ft; multiply it by 12 for lb·in.
    units: us
  greatest-take-off-taken:
    likelihood: occasional
    title: The greatest single take-off taken
    feedback: The torque of the largest machine was taken. BC carries the torques of both C and D.
  bending-inertia-for-polar:
    likelihood: common
    feedback: >-
      The bending moment of inertia was used for J, or the diameter for c. Either gives 32T/(πd³), which is twice the
      stress.
  motor-torque-halved:
    likelihood: rare
    title: The motor's torque shared equally
    feedback: >-
      The motor's torque was divided equally between its two sides. Each side carries the torque of the machines on it.
  power-left-in-kilowatts:
    likelihood: rare
    title: Power left in kilowatts
    feedback: The power was left in kilowatts, which gives the torque in kN·m; multiply it by 1000 for N·m.
    units: si
