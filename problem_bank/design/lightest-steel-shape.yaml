format: 1
title: Lightest steel shape for strength and stiffness
topics: [steel-shapes, deflection]
difficulty: 3
params:
  sigma_allow: {si: 150 or 160 or 165 MPa, us: 22 or 24 ksi}
  E: {si: 200 GPa, us: 29000 ksi}
  measure: {si: {mass per metre: {}}, us: {weight per foot: {}}}
  S_most: {si: 1450e3 mm^3, us: 79 in^3} # within the table
  I_most: {si: 325e6 mm^4, us: 815 in^4}
require:
  - 0.25 <= P / (w * L) <= 1.3 and S_req <= S_most and I_req <= I_most
  - steel.margin >= 0.02 # Rounding cannot change the choice.
model:
  beam:
    length: L
    points: {A: 0, B: L / 2, C: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w}, {type: point, at: L / 2, force: P}]
  steel:
    shapes: [IPE 220, IPE 240, IPE 270, IPE 300, IPE 330, IPE 360, IPE 400, IPE 450]
    us_shapes: [W10x49, W12x19, W12x53, W14x22, W16x26, W16x31, W18x35, W18x40, W21x44]
    allowable_stress: sigma_allow
    E: E
    deflection_limit: L / n
figure: {solution: []}
text: |
  A steel floor beam, braced sideways, spans {{ L = }}. It carries {{ P = }} at midspan and {{ w = }}, which allows for its own
  weight. The bending stress must not exceed {{ sigma_allow = }}, and the deflection must not exceed $L$/{{ n }}. Take {{ E = }}.

  Alone, the two loads would deflect midspan by $P * L**3 / (48 * E * I)$ and $5 * w * L**4 / (384 * E * I)$.
steps:
  R_A:
    say: By symmetry, each support takes half of the load.
    is: (w * L + P) / 2
  M_max:
    say: The shear changes sign at midspan, so the moment peaks there. Cut just left of $B$.
    principle: sum M_cut = 0
    solves: M_max - R_A * (L / 2) + w * (L / 2) * (L / 4) = 0
    is: w * L**2 / 8 + P * L / 4
    show: left-of(L / 2)
    mistakes:
      resultant-as-point-load: (w * L + P) * L / 4
      point-load-as-distributed: (w * L + P) * L / 8
      load-omitted:
        - {is: w * L**2 / 8, say: The force at midspan was left out of the moment.}
        - {is: P * L / 4, say: The uniform load was left out of the moment.}
  S_req:
    say: The greatest stress is $M_max / S$, so strength needs
    is: M_max / sigma_allow
    unit: {si: 10^3 mm^3, us: in^3}
    check: steel.required_modulus
    mistakes: {feet-for-inches: S_req / 12}
  delta_allow: {say: "The limit on the deflection is the span divided by {{ n = }}.", is: L / n, unit: {si: mm, us: in}}
  I_w:
    say: |
      Both loads deflect the beam most at midspan, where their deflections add. At the limit,

      $5 * w * L**4 / (384 * E * I_req) + P * L**3 / (48 * E * I_req) = delta_allow$

      Solving for $I_req$ gives a term for each load.
    is: 5 * w * L**4 / (384 * E * delta_allow)
    symbol: I_1
    unit: {si: 10^6 mm^4, us: in^4}
  I_P: {is: P * L**3 / (48 * E * delta_allow), symbol: I_2, unit: {si: 10^6 mm^4, us: in^4}}
  I_req:
    is: I_w + I_P
    unit: {si: 10^6 mm^4, us: in^4}
    check: steel.required_inertia
    mistakes:
      loads-checked-apart: max(I_w, I_P)
      span-left-in-feet:
        - {is: I_req / 144, say: "The span and the limit on deflection were left in feet, with $E$ in ksi. That needs the factor 12²."}
        - {is: I_req / 1728, say: "The limit on deflection was put in inches, but the span was left in feet. That needs the factor 12³."}
      uniform-load-as-force: (w * L + P) * L**3 / (48 * E * delta_allow)
      force-as-uniform-load: 5 * (w * L + P) * L**3 / (384 * E * delta_allow)
  choice: {use: lightest-shape}
parts:
  - {ask: S_req, about: the least section modulus $S$ that the limit on stress requires, kind: numeric, trap: resultant-as-point-load}
  - {ask: I_req, about: the least moment of inertia $I$ that the limit on deflection requires, kind: numeric, trap: loads-checked-apart}
  - ask: w_shape
    text: Choose the lightest shape in the table that meets both limits. Give its {{ measure }}.
    kind: numeric
    trap: limit-not-governing
    # An error in (a) or (b) often leads to the same shape, and is otherwise followed through.
    without: [feet-for-inches, span-left-in-feet, point-load-as-distributed, resultant-as-point-load, loads-checked-apart,
              uniform-load-as-force, force-as-uniform-load, load-omitted]
minutes: [3.5, 4, 1.5]
mistakes:
  # These two differ from the key for only a few requirements.
  smallest-for-lightest: {likelihood: rare}
  shape-falls-short: {likelihood: rare}
  span-left-in-feet: {likelihood: common}
  load-omitted: {likelihood: rare}
  force-as-uniform-load:
    likelihood: rare
    title: Force spread along the span
    feedback: The force was spread along the span. At midspan it deflects the beam 1.6 times as much.
  uniform-load-as-force:
    likelihood: rare
    title: Uniform load added to the force
    feedback: The uniform load's total was added to the force at midspan. Spread out, it deflects the beam only five eighths as much.
  loads-checked-apart:
    title: Each load checked alone
    feedback: Only the load that deflects the beam more was counted. The two act together, so their deflections add.
cases:
  strength:
    params:
      L: {si: 3.5 to 5 m by 0.25, us: 11 to 18 ft by 0.5}
      w: {si: 7 to 20 kN/m by 1, us: 0.6 to 1.5 kip/ft by 0.05}
      P: {si: 16 to 56 kN by 2, us: 4 to 14 kip by 0.5}
      n: 240 or 300
    require: [S_req / S_shape > I_req / I_shape]
    mistakes:
      limit-not-governing: {feedback: "The limit on stress was not met. This shape is stiff enough, but its S is too small."}
    lesson: >-
      Here strength governs: a lighter shape would be stiff enough, but overstressed. On a longer span stiffness may govern, so
      find both $S$ and $I$ before opening the table.
  stiffness:
    params:
      L: {si: 6.5 to 9 m by 0.25, us: 25 to 31 ft by 0.5}
      w: {si: 3 to 8 kN/m by 0.5, us: 0.25 to 0.55 kip/ft by 0.05}
      P: {si: 12 to 36 kN by 1, us: 3 to 7 kip by 0.2}
      n: 480 or 600
    require: [S_req / S_shape < I_req / I_shape]
    mistakes:
      limit-not-governing: {feedback: "The limit on deflection was not met. This shape is strong enough, but its I is too small."}
    lesson: >-
      Here stiffness governs: a lighter shape would be strong enough, but would deflect too far. On a shorter span strength may
      govern, so find both $S$ and $I$ before opening the table.
