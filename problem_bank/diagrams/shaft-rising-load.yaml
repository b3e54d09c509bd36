format: 1
title: Shaft under a triangular load
topics: [diagrams]
difficulty: 2
params:
  L: {si: 1.2 to 4.5 m by 0.1, us: 4 to 15 ft by 0.25}
  w0: {si: 600 to 3000 N/m by 50, us: 45 to 210 lb/ft by 3}
units: {force: {si: N, us: lb}, moment: {si: N*m, us: lb*ft}, intensity: {si: N/m, us: lb/ft}}
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: 0, end: w0}]
figure: {style: shaft, x_axis: true}
text: |
  A shaft runs in bearings {{ L = }} apart, which exert vertical forces only. Its load rises linearly from zero
  at $A$ to {{ w0 = }} at $B$. Shear is positive when the forces to the left of a cut add upward, and moment when
  it sags the shaft.
steps:
  statics: {use: beam-statics}
  M_pos: {mistakes: {reaction-times-distance: R_A * x_1, peak-load-as-uniform: w0 * L**2 / 8}}
parts:
  - {ask: R_B, about: the reaction at $B$, kind: numeric}
  - {ask: [V_1, M_1], about: [the shear force $V(x)$, the bending moment $M(x)$]}
  - {draw: diagrams}
  - ask: [M_pos, x_1]
    about: [the greatest bending moment, the distance from $A$ at which the moment peaks]
    check: [beam.max_moment, beam.max_moment_at]
    kind: numeric
