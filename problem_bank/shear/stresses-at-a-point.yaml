format: 1
title: Bending and shear stress at a point
topics: [shear, flexure]
difficulty: 2
params:
  L: {si: 2 to 5 m by 0.25, us: 7 to 16 ft by 1}
  a: {si: 0.4 to 1.6 m by 0.1, us: 1.5 to 5 ft by 0.5}
  q: {si: 4 to 20 kN/m by 0.5, us: 300 to 1400 lb/ft by 50}
  b: {si: 100 to 180 mm by 10, us: 4 to 7 in by 0.5}
  h: {si: 200 to 360 mm by 20, us: 8 to 14 in by 1}
  e: {si: 30 to 110 mm by 10, us: 1 to 4.5 in by 0.5}
require: [0.15 <= a / L <= 0.35, 0.15 <= e / h <= 0.35, 1.4 <= h / b <= 2.6, 0.75 * q * L**2 / (b * h**2) <= 14 MPa]
units: {force: {si: kN, us: lb}, moment: {si: kN*m, us: lb*ft}, stress: {si: MPa, us: psi}}
model:
  beam:
    length: L
    points: {A: 0, C: a, B: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q}]
  section: {parts: [{shape: rectangle, width: b, height: h}]}
figure: {hatch: timber, points: {D: [0, h - e]}, dimensions: [[y, h - e, h, e]], solution: [diagrams]}
text: |
  A timber beam spans {{ L = }} and carries {{ q = }}. Point $D$ lies in the section at $C$, {{ a = }} from the
  left support, and is {{ e = }} below the top.
steps:
  V:
    say: Each reaction is $q * L / 2$. At $C$ the shear force is
    is: q * L / 2 - q * a
    mistakes: {peak-for-section: q * L / 2, total-load-for-shear: q * L - q * a}
  M:
    say: The bending moment there is
    is: q * L * a / 2 - q * a**2 / 2
    mistakes:
      peak-for-section: q * L**2 / 8
      reaction-times-distance: q * L * a / 2
      cut-load-full-arm: q * L * a / 2 - q * a**2
  section: {use: rectangle}
  sigma_D:
    say: $D$ is above the neutral axis, so this stress is a compression.
    is: M * (h / 2 - e) / I
    mistakes: {outer-fibre-for-point: M * h / (2 * I), height-from-base: M * e / I, feet-for-inches: sigma_D / 12}
  Q:
    say: The first moment, about the neutral axis, of the area above $D$ is
    is: b * e * (h - e) / 2
    mistakes: {q-at-neutral-axis: b * h**2 / 8, q-arm-to-cut: b * e * (h / 2 - e), q-arm-from-cut: b * e**2 / 2}
  tau_D:
    say: The shear formula gives
    is: V * Q / (I * b)
    unit: {si: kPa, us: psi}
    mistakes: {wrong-thickness: V * Q / (I * h), average-shear: V / (b * h)}
parts:
  - ask: sigma_D
    about: the magnitude of the bending stress at $D$
    check: beam.M(a) * (h - e - section.neutral_axis) / section.inertia
  - {ask: tau_D, about: the shear stress at $D$, check: stress.shear_at(h - e) * beam.V(a) / beam.max_abs_shear}
mistakes:
  peak-for-section:
    title: Peak used for this section
    feedback: The greatest value in the beam was used in place of the one at this section.
