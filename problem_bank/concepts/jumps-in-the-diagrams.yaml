format: 1
title: Jumps at forces and couples
topics: [concepts, diagrams]
difficulty: 1
params:
  a: {si: 2 m, us: 6 ft}
  P: {si: 10 kN, us: 2 kip}
  M0: {si: 10 kN*m, us: 6 kip*ft}
model:
  beam:
    length: 3 * a
    points: {A: 0, B: a, C: 2 * a, D: 3 * a}
    supports: [{type: pin, at: 0}, {type: roller, at: 3 * a}]
    loads: [{type: point, at: a, force: P}, {type: couple, at: 2 * a, moment: -M0}]
figure: {values: false, solution: []}
text: |
  The beam carries a downward force $P$ at $B$ and a clockwise couple $M0$ at $C$. Shear is positive when the
  forces to the left of a cut add upward, and moment when it sags the beam. Read the diagrams from left to right.
parts:
  - kind: truefalse
    right:
      - At $B$ the shear drops by $P$.
      - At $B$ the moment has the same value on both sides.
      - At $B$ the slope of the moment diagram changes suddenly.
    wrong:
      force-jump-reversed: At $B$ the shear rises by $P$.
      jump-in-wrong-diagram: [At $B$ the shear has the same value on both sides., At $B$ the moment drops suddenly.]
      kink-missed: At $B$ the moment diagram has the same slope on both sides.
    why: A downward force lowers the shear by its own size. The moment stays continuous, but its slope, $V$, changes.
  - kind: truefalse
    right:
      - At $C$ the moment rises by $M0$.
      - At $C$ the shear has the same value on both sides.
      - At $C$ the moment diagram has the same slope on both sides.
    wrong:
      couple-jump-reversed: At $C$ the moment drops by $M0$.
      couple-jump-omitted: At $C$ the moment has the same value on both sides.
      jump-in-wrong-diagram:
        - At $C$ the shear rises suddenly.
        - At $C$ the slope of the moment diagram changes suddenly.
    why: >-
      A clockwise couple raises the moment by its own size. It adds no force, so the shear, and with it the
      moment's slope, carries on unchanged.
mistakes:
  force-jump-reversed:
    title: Force's jump reversed
    feedback: "Moving right, the shear jumps in the direction of the force."
  jump-in-wrong-diagram:
    title: Jump in the wrong diagram
    feedback: "A force makes the shear jump, and a couple the moment."
  kink-missed: {title: Kink missed, feedback: "The moment's slope is the shear, so it changes where the shear jumps."}
