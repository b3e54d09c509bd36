format: 1
title: Simple span under mixed loads
topics: [diagrams]
difficulty: 2
params:
  a: {si: 1.5 to 4 m by 0.5, us: 5 to 12 ft by 1}
  b: {si: 1.5 to 4 m by 0.5, us: 5 to 12 ft by 1}
  c: {si: 1.5 to 4 m by 0.5, us: 5 to 12 ft by 1}
  P: {si: 8 to 40 kN by 2, us: 2 to 9 kip by 0.5}
  Q: {si: 8 to 40 kN by 2, us: 2 to 9 kip by 0.5}
  w: {si: 6 to 20 kN/m by 1, us: 0.4 to 1.4 kip/ft by 0.1}
  M0: {si: 15 to 60 kN*m by 5, us: 10 to 45 kip*ft by 5}
require: ["1.2 <= max(R_A / R_D, R_D / R_A) <= 5", R_A > 0]
model:
  beam:
    length: a + b + c
    points: {A: 0, B: a, C: a + b, D: a + b + c}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b + c}]
text: |
  The simply supported beam is loaded as shown. Shear is positive when the forces to the left of a cut add
  upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics, without: [load-omitted]}
  # Named here so that what a case adds comes after the statics.
  V_1: {}
  V_2: {}
  V_3: {}
  M_pos: {}
parts:
  - &reaction
    ask: R_D
    about: the reaction at $D$
    kind: numeric
    trap: [couple-sign-reversed, reactions-swapped]
    without: [resultant-at-end]
  - &shear
    diagram: shear
    trap: [curve-bent-wrong-way, resultant-as-point-load, jump-drawn-as-slope]
    # The first part has tested the reactions, and a slip in them only moves the diagram up or down.
    without: [reactions-swapped, reactions-shared-equally, arm-from-neighbour, arm-from-start-of-load,
              resultant-at-end, triangle-arm-reversed, triangle-arm-at-middle, triangle-without-half,
              couple-omitted, couple-sign-reversed]
    why: >-
      The shear starts at {{ R_A }}, drops by {{ P }} at $B$ and by {{ Q }} at $C$, and ends at {{ -R_D }}. It is level
      between the forces.
  - &peak
    ask: M_pos
    about: the greatest sagging moment
    kind: numeric
    trap: [zero-shear-peak-missed, midspan-for-peak]
    # Wrong reactions move the peak, to a place that depends on the side that the student works from.
    without: [arm-from-start-of-load, resultant-at-end, reaction-times-distance, load-mirrored, peak-load-as-uniform,
              varying-load-as-uniform, couple-jumps-shear, shear-set-to-load, corner-missed, reactions-swapped,
              reactions-shared-equally, arm-from-neighbour, triangle-arm-reversed, triangle-arm-at-middle, triangle-without-half]
lesson: >-
  The moment rises while the shear is positive, so it peaks where the shear changes sign, which need not be at
  midspan.
minutes: [2.5, 2, 2.5]
mistakes:
  midspan-for-peak:
    feedback: The moment at midspan was taken as the peak; the moment peaks where the shear changes sign.
  couple-jumps-shear:
    likelihood: common
    title: Shear made to jump at a couple
    feedback: The shear is drawn jumping at C. A couple adds no force, so it is only the moment that jumps there.
  curve-bent-wrong-way:
    feedback: The curve bends the wrong way; the shear starts level where the load is zero, and steepens as it grows.
  line-drawn-curved:
    feedback: The shear is drawn curved under a uniform load; it falls by the same amount in each unit of length.
  corner-missed:
    title: Slope carried over an unloaded stretch
    feedback: The distributed load's slope is drawn over BC as well. No load acts there, so the shear is level.
  shear-set-to-load:
    title: Shear set to each load
    feedback: >-
      After each force the shear is drawn at that force's own value. It drops by the force, from the value that it
      had before.
cases:
  two-forces:
    # A shear that is set to each load then differs from the key in its sign on BC, or in the way that it jumps at C.
    require: [R_A >= 1.15 * P or (R_A <= 0.85 * P and P >= 1.5 * Q)]
    model: {beam: {loads: [{type: point, at: a, force: P}, {type: point, at: a + b, force: Q}]}}
    steps:
      V_2: {mistakes: {shear-set-to-load: -P}}
      V_3: {mistakes: {shear-set-to-load: -Q}}
      M_pos: {say: "The shear changes sign under one of the forces, so the moment peaks there."}
    parts: [*reaction, {<<: *shear, trap: jump-drawn-as-slope}, *peak]
    minutes: [2, 2, 2.5]
  patch-then-force:
    params: &heavy {P: {si: 24 to 60 kN by 2, us: 5 to 14 kip by 0.5}}
    require: [R_A >= 1.1 * W_1]
    model: {beam: {loads: [{type: distributed, from: 0, to: a, start: w}, {type: point, at: a + b, force: P}]}}
    parts:
      - *reaction
      - <<: *shear
        offer: [corner-missed]
        why: >-
          The shear starts at {{ R_A }} and falls in a straight line under the load on $AB$. It is level on $BC$,
          drops by {{ P }} at $C$, and stays at {{ -R_D }} as far as $D$.
      - *peak
    # The shear changes sign at the force, so no peak lies under the distributed load.
    steps:
      statics: &no-peak-between
        without: [load-omitted, zero-shear-peak-missed, peak-at-middle, peak-under-resultant, resultant-as-point-load]
      V_1: &to-C {mistakes: {corner-missed: R_A - W_1 * x / (a + b)}}
      V_2: *to-C
      M_pos: &at-C {say: "The shear changes sign at $C$, under the force, so the moment peaks there.", solves: M_pos = M_C}
  force-then-patch:
    params:
      <<: *heavy
      c: {si: 2.5 to 4 m by 0.5, us: 8 to 12 ft by 1}
    # The second makes the slope on CD large enough to tell from a step.
    require: [R_D >= 1.1 * W_1, "c * (1 - 0.36 * max(R_A, R_D) / W_1) >= 0.14 * (a + b + c)"]
    model:
      beam: {loads: [{type: point, at: a, force: P}, {type: distributed, from: a + b, to: a + b + c, start: w}]}
    parts:
      - *reaction
      - <<: *shear
        why: >-
          The shear is level at {{ R_A }} on $AB$, drops by {{ P }} at $B$, and is level again on $BC$. Under the load
          on $CD$ it falls in a straight line to {{ -R_D }}.
      - *peak
    steps:
      statics: *no-peak-between
      V_2: &from-B {mistakes: {corner-missed: R_A - P - W_1 * (x - a) / (b + c)}}
      V_3: *from-B
      M_pos: {say: "The shear changes sign at $B$, under the force, so the moment peaks there.", solves: M_pos = M_B}
  middle-patch:
    params:
      a: &end {si: [1.0 m, 1.5 m, 4.0 m, 4.5 m, 5.0 m], us: [3 ft, 4 ft, 13 ft, 14 ft, 16 ft]}
      b: {si: 3 to 5 m by 0.5, us: 10 to 16 ft by 1}
      c: *end
    # The peak is clear of both midspan and the middle of the load.
    require: ["max(M_2(a + b / 2), if(a < b + c and c < a + b, M_2((a + b + c) / 2), 0)) <= 0.96 * M_pos"]
    model: {beam: {loads: [{type: distributed, from: a, to: a + b, start: w}]}}
    parts:
      - *reaction
      - <<: *shear
        offer: [sign-convention-reversed]
        why: >-
          The shear is level at {{ R_A }} on $AB$, falls in a straight line under the load on $BC$, and is level at
          {{ -R_D }} on $CD$.
      - *peak
    minutes: [2, 2, 4]
  force-and-couple:
    require:
      - M_C_right >= 1.1 * M_B
      # The reaction at D is upward even with the couple reversed.
      - P * a >= 1.4 * M0
      # Neither leaving out the couple nor swapping the reactions gives the peak.
      - abs(P * a * (b + c) / (a + b + c) - M_pos) >= 0.05 * M_pos
      - abs(max(R_D * a, R_D * (a + b) - P * b + M0) - M_pos) >= 0.05 * M_pos
    lesson: >-
      A couple leaves the shear level but makes the moment jump, so check the moment on both sides of it as well as
      under the force.
    mistakes:
      midspan-for-peak: {feedback: The moment at midspan was taken as the peak; it jumps up to its peak at the couple.}
      peak-under-force:
        likelihood: common
        title: Peak assumed under the force
        feedback: The moment under the force was given; it is greater just right of the couple, where it has jumped up.
    model: {beam: {loads: [{type: point, at: a, force: P}, {type: couple, at: a + b, moment: -M0}]}}
    steps:
      statics: {without: [load-omitted, lesser-peak-taken, couple-jump-reversed, couple-jump-omitted]}
      M_pos:
        say: The shear changes sign at $B$, but the couple makes the moment jump up at $C$, so compare the two places.
        mistakes: {peak-under-force: M_B}
      V_3: {mistakes: {couple-jumps-shear: R_A - P - M0 / b}}
    parts:
      - *reaction
      - <<: *shear
        trap: couple-jumps-shear
        why: >-
          The shear is level at {{ R_A }} on $AB$, and drops by {{ P }} at $B$. The couple adds no force, so the shear
          stays at {{ -R_D }} past $C$, as far as $D$.
      - *peak
  ramp-and-force:
    params:
      a: {si: 3 to 4 m by 0.5, us: 10 to 13 ft by 1}
      b: {si: 1.0 or 1.5 m, us: 3 to 5 ft by 1}
      c: {si: 5.5 to 7 m by 0.5, us: 18 to 23 ft by 1}
      P: {si: 8 to 26 kN by 1, us: 1.6 to 6 kip by 0.2}
    # The second condition makes the place of the triangle's resultant tell in the reaction.
    # The last keeps the parabola far enough from its chord for a straight line to be offered.
    require: [R_A >= 1.1 * W_1, W_1 * a / (6 * (a + b + c)) >= 0.07 * R_D, R_A <= 1.16 * W_1]
    model:
      beam: {loads: [{type: distributed, from: 0, to: a, start: 0, end: w}, {type: point, at: a + b, force: P}]}
    parts:
      - *reaction
      - <<: *shear
        offer: [curve-drawn-straight, resultant-as-point-load]
        why: >-
          The shear starts at {{ R_A }} and falls on $AB$ along a parabola that steepens as the load grows. It is
          level on $BC$, drops by {{ P }} at $C$, and stays at {{ -R_D }} as far as $D$.
      - *peak
    steps:
      statics: {without: [load-omitted, zero-shear-peak-missed, peak-at-middle, peak-under-resultant]}
      M_pos: *at-C
    minutes: [3, 2, 3]
