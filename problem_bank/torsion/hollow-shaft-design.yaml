format: 1
title: Sizing a hollow shaft for stress and for twist
topics: [torsion]
difficulty: 3
params:
  T: {si: 1.5 to 8 kN*m by 0.1, us: 14 to 70 kip*in by 2}
  L: {si: 1200 to 3000 mm by 100, us: 48 to 120 in by 6}
  k: 0.7 or 0.75
  G: {si: 77 GPa, us: 11200 ksi}
  tau_allow: {si: 45 to 80 MPa by 5, us: 6.5 to 11.5 ksi by 0.5}
  phi_allow: 1.5 to 4 deg by 0.5
require: # A solid shaft's diameter can be told from that of the limit that does not govern.
  - abs(max(d_phi * sqrt(sqrt(1 - k**4)), d_tau * cbrt(1 - k**4)) / min(d_phi, d_tau) - 1) >= 0.042
balance: [d_tau >= 1.07 * d_phi, d_phi >= 1.07 * d_tau]
units: {span: {si: mm, us: in}, moment: {si: kN*m, us: kip*in}}
model:
  shaft:
    segments: [{length: L, diameter: d, inner_diameter: d_i, G: G}]
    supports: [{at: A}]
    loads: [{at: B, torque: T}]
text: >-
  A hollow steel shaft ({{ G = }}) of length {{ L = }} is to carry a torque {{ T = }}. Its inner diameter $d_i$ is to be
  {{ k = }} times its outer diameter $d$. The angle of twist must not exceed {{ phi_allow = }}, and the shear
  stress must not exceed {{ tau_allow = }}.
steps:
  phi:
    say: The twist formula needs the angle in radians.
    solves: phi = phi_allow * (pi / (180 deg))
    is: phi_allow
    unit: rad
    mistakes: {degrees-used-as-radians: phi * 180 / pi}
  J:
    say: Solve $phi = T * L / (G * J)$ for the polar moment.
    is: T * L / (G * phi)
    unit: {si: 10^6 mm^4, us: in^4}
  d_phi:
    say: With $d_i = k * d$, the tube has $J = pi * d**4 * (1 - k**4) / 32$. Find the diameter that the twist needs.
    solves: pi * d_phi**4 * (1 - k**4) / 32 = J
    is: sqrt(sqrt(32 * J / (pi * (1 - k**4))))
    unit: &size {si: mm, us: in}
    mistakes:
      bore-ignored: sqrt(sqrt(32 * J / pi))
      bending-inertia-for-polar: d_phi * sqrt(sqrt(2))
      ratio-not-raised: sqrt(sqrt(32 * J / (pi * (1 - k))))
  d_tau:
    say: For the stress, put the same expression for $J$ and $c = d / 2$ into $tau = T * c / J$, and solve for $d$.
    is: cbrt(16 * T / (pi * (1 - k**4) * tau_allow))
    unit: *size
    mistakes:
      bore-ignored: cbrt(16 * T / (pi * tau_allow))
      twist-inertia-for-stress: 2 * tau_allow * J / T
      bending-inertia-for-polar: d_tau * cbrt(2)
      diameter-for-outer-radius: d_tau * cbrt(2)
      ratio-not-raised: cbrt(16 * T / (pi * (1 - k) * tau_allow))
  d:
    is: max(d_phi, d_tau)
    limits: [the twist, the stress]
    mistakes:
      limit-not-governing:
        - is: if(d_phi > d_tau, d_tau, d)
          say: This diameter meets the limit on stress, but twists too far. Find the diameter that each needs, and take the larger.
        - is: if(d_tau > d_phi, d_phi, d)
          say: >-
            This diameter meets the limit on twist, but is overstressed. Find the diameter that the stress needs too, with both
            $J$ and $c$ in terms of $d$, and take the larger.
      radius-given-for-diameter: d / 2
      inner-diameter-given: k * d
  d_i: k * d
parts:
  - ask: J
    about: the least polar moment of inertia that meets the limit on twist
    kind: numeric
    trap: degrees-used-as-radians
    model: {shaft: {segments: [{length: L, diameter: d_phi, inner_diameter: k * d_phi, G: G}]}}
    check: shaft.rotation(L) == phi_allow
  - ask: d
    about: the least outer diameter that meets both limits
    kind: numeric
    trap: limit-not-governing
    check: max(shaft.max_shear / tau_allow, shaft.rotation(L) / phi_allow) == 1
    lesson: >-
      Stress falls as $1 / d**3$ and twist as $1 / d**4$. Either may govern, so size the shaft for each and take the
      larger diameter. In practice, round it up.
lesson: A limit on twist sets the stiffness that a shaft needs, whatever its strength.
minutes: [2.5, 5.5]
mistakes:
  bore-ignored: {likelihood: common}
  limit-not-governing:
    feedback: This diameter meets only one of the two limits. Find the diameter that each needs, and take the larger.
  twist-inertia-for-stress:
    likelihood: common
    title: The twist's J used for the stress
    feedback: The J of the first part was put into Tc/J, but it belongs to the limit on twist. For the stress, both J and c depend on d.
  degrees-used-as-radians:
    likelihood: common
    title: Degrees used as radians
    feedback: The allowable twist was put in as degrees; the twist formula needs radians.
  ratio-not-raised:
    likelihood: occasional
    title: Ratio of the diameters not raised to the fourth
    feedback: The bore was allowed for by 1 − k. Its diameter is raised to the fourth power in J, which gives 1 − k⁴.
  inner-diameter-given:
    likelihood: rare
    title: Inner diameter given
    feedback: This is the inner diameter. The outer one is asked for.
