title: Uniformly loaded span to be sized
topics: sample-beams
difficulty: 2
params:
  L: 3 to 6 m by 0.25
  q: 2 to 9 kN/m by 0.5
  b: 100 to 200 mm by 25
  sigma_allow: 8 to 12 MPa
  EI: 2000 kN*m^2
  q_new: 2 * q
model:
  beam:
    length: L
    EI: EI
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q, end: q}]
  section: {parts: [{shape: rectangle, width: b, height: h, bottom: 0}]}
figure: {draw_as: {h: 2 * b}, labels: {parts.1.width: ""}}
text: A beam of width {{ b = }} spans {{ L = }} under {{ q = }}. Take {{ sigma_allow = }} and {{ EI = }}.
steps:
  span: {use: uniform-span}
  h:
    is: sqrt(6 * M_max / (b * sigma_allow))
    unit: mm
    mistakes: {full-depth-for-c: sqrt(2) * h, inertia-about-base: [h / 2, h / sqrt(2)]}
  M: {is: q * L * x / 2 - q * x**2 / 2, mistakes: {cut-load-full-arm: q * L * x / 2 - q * x**2, reaction-omitted: -q * x**2 / 2, load-sign-reversed: q * L * x / 2 + q * x**2 / 2, total-load-for-shear: q * L * x - q * x**2 / 2}}
  delta: {say: The deflection at midspan is, is: 5 * q * L**4 / (384 * EI), unit: mm, check: beam.max_abs_deflection}
  V_new: {is: q_new * L / 2, mistakes: {total-load-for-shear: q_new * L}}
parts:
  - {ask: h, about: the least depth, check: stress.max_abs == sigma_allow, kind: numeric}
  - {ask: M, about: the bending moment, over: [0, L], check: beam.M(x)}
  - {ask: M_max, in: [q, L], about: the greatest bending moment}
  - {ask: delta, about: the greatest deflection, kind: numeric}
  - text: The load is raised to {{ q_new }}. Find the greatest shear force.
    ask: V_new
    kind: numeric
    check: beam.max_abs_shear
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: q_new}]}}
