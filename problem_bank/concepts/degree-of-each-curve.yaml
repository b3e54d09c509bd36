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
figure: {values: false}
text: The cantilever carries only the load shown.
lesson: >-
  From load to shear, and from shear to moment, each curve is one degree higher than the last; where one is zero, the
  next is level.
minutes: 0.5
cases:
  force:
    model: {beam: {loads: [{type: point, at: L, force: P}]}}
    parts:
      - kind: truefalse
        right: [&V0 The shear diagram is a level line., &M1 The moment diagram is a sloping straight line.]
        wrong:
          degree-too-high:
            - is: &V1 The shear diagram is a sloping straight line.
              say: The shear slopes only under a distributed load. Here it equals $P$ at every cut.
            - is: &M2 The moment diagram is a parabola.
              say: A parabola needs a uniform load. Here the moment is $P$ times the distance to $B$, which is linear.
        trap: degree-too-high
        why: >-
          Cut at a distance $s$ from $B$ and keep the free end. It carries only $P$, so the shear has the size $P$ at every
          cut: a level line. The moment has the size $P * s$: a sloping straight line.
  couple:
    model: {beam: {loads: [{type: couple, at: L, moment: M0}]}}
    parts:
      - kind: truefalse
        right: [The moment diagram is a level line., The shear is zero all along the beam.]
        wrong:
          couple-taken-as-force:
            - is: *M1
              say: A couple has no arm to grow with distance; its moment is the same at every cut.
            - is: The shear has one value, other than zero, all along the beam.
              say: The wall balances the couple with a couple of its own, so no vertical force acts anywhere.
        trap: couple-taken-as-force
        why: >-
          Cut anywhere and keep the free end. No vertical force acts on it, so the shear is zero. The moment at the cut
          balances the couple, and so has the size $M0$ wherever the cut is: a level line.
  uniform:
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: w}]}}
    parts:
      - kind: truefalse
        right: [*V1, *M2]
        wrong:
          degree-too-low:
            - {is: *V0, say: "It is the load that is level. The shear adds it up along the beam, and so slopes."}
            - is: *M1
              say: "The load beyond a cut and its arm both grow with the distance from $B$, which makes a parabola."
        trap: degree-too-low
        why: >-
          Cut at a distance $s$ from $B$ and keep the free end. Its load is $w * s$, so the shear is a sloping straight
          line. That load has the arm $s / 2$, so the moment has the size $w * s**2 / 2$: a parabola.
  rising:
    model: {beam: {loads: [{type: distributed, from: 0, to: L, start: 0, end: w}]}}
    parts:
      - kind: truefalse
        right: [The shear diagram is a parabola., The moment diagram is a cubic.]
        wrong:
          degree-too-low:
            - {is: *V1, say: "That holds for a uniform load. This load varies, so the shear's slope varies too."}
            - {is: *M2, say: "Under this load the shear is the parabola, and the moment is one degree higher."}
        trap: degree-too-low
        why: >-
          The load is linear in the distance from $A$. The shear changes by the area under the load, and integrating a
          straight line gives a parabola. The moment changes by the area under the shear, and integrating a parabola
          gives a cubic.
mistakes:
  degree-too-low:
    likelihood: common
    title: Degree too low
    feedback: The degree is too low; the shear is one degree above the load, and the moment one above the shear.
  degree-too-high:
    title: Degree too high
    feedback: The degree is too high; the shear is one degree above the load, and the moment one above the shear.
  couple-taken-as-force:
    likelihood: common
    title: Couple treated as a force
    feedback: A couple adds no force, and has the same moment about every point.
