format: 1
title: The degree of each curve
topics: [concepts, diagrams]
difficulty: 1
params:
  L: {si: 3 m, us: 10 ft}
  w: {si: 10 kN/m, us: 1 kip/ft}
  P: {si: 10 kN, us: 2 kip}
  M0: {si: 10 kN*m, us: 6 kip*ft}
model:
  beam: {length: L, points: {A: 0, B: L}, supports: [{type: fixed, at: 0}]}
figure: {values: false, solution: []}
text: The cantilever carries only the load shown.
cases:
  force:
    model: {beam: {loads: [{type: point, at: L, force: P}]}}
    parts:
      - kind: truefalse
        right: [&V0 The shear diagram is a level line., &M1 The moment diagram is a sloping straight line.]
        wrong:
          degree-too-low: [&M0 The moment diagram is a level line.]
          degree-too-high: [&V1 The shear diagram is a sloping straight line., &M2 The moment diagram is a parabola.]
        why: With no distributed load the shear is constant. It is the slope of the moment, which is therefore linear.
  couple:
    model: {beam: {loads: [{type: couple, at: L, moment: M0}]}}
    parts:
      - kind: truefalse
        right: [*M0, The shear is zero all along the beam.]
        wrong: {degree-too-high: [*V1, *M1, *M2]}
        why: No vertical force acts, so the shear is zero. It is the slope of the moment, which is therefore constant.
  uniform:
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: w}]}}
    parts:
      - kind: truefalse
        right: [*V1, *M2]
        wrong:
          degree-too-low: [*V0, *M1]
          degree-too-high: [&V2 The shear diagram is a parabola., &M3 The moment diagram is a cubic.]
        why: Each integration adds a degree, so a constant load gives a linear shear and a parabolic moment.
  rising:
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: 0, end: w}]}}
    parts:
      - kind: truefalse
        right: [*V2, *M3]
        wrong: {degree-too-low: [*V1, *M2], degree-too-high: [The shear diagram is a cubic.]}
        why: Each integration adds a degree, so a linear load gives a parabolic shear and a cubic moment.
mistakes:
  degree-too-low:
    title: Degree too low
    feedback: The degree is too low; the shear is one degree above the load, and the moment one above the shear.
  degree-too-high:
    title: Degree too high
    feedback: The degree is too high; the shear is one degree above the load, and the moment one above the shear.
