format: 1
title: How load, shear and moment are related
topics: [concepts, diagrams]
difficulty: 1
params: {L: {si: 6 m, us: 20 ft}, w: {si: 10 kN/m, us: 1 kip/ft}}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w / 3, end: w}]
figure: {values: false, x_axis: true, solution: [slice, diagrams], labels: {loads.1.start: "", loads.1.end: ""}}
text: |
  A simply supported beam carries only a distributed load $w$, positive downward. The load may have any shape; the
  one shown is an example. Shear $V$ is positive when the forces to the left of a cut add upward, and moment $M$
  when it sags the beam. Positive values are plotted upward.
cases:
  shear-slope:
    parts:
      - text: Which statement is true of every such beam?
        right:
          - The slope of the shear diagram equals $-w$.
          - The shear diagram is level where the load is zero.
          - The shear diagram is steepest where the load is greatest in magnitude.
        # Each case leaves out the opposites of its true statements, which would point to the key.
        wrong:
          slope-sign-reversed:
            - &minus-V
              is: The slope of the moment diagram equals $-V$.
              say: The minus sign belongs between load and shear. The moment's slope is $V$ itself.
            - &concave-up
              is: Under a downward load the moment diagram is concave upward.
              say: >-
                That is the shape of the sagging beam. The moment's slope is the shear, which falls, so it bends
                downward.
          integration-skipped:
            - &load-area
              is: The change in moment between two points is the area under the load diagram.
              say: The area under the load is a force, the fall in shear. The moment changes by the area under the shear.
            - &moment-level
              is: The moment diagram is level where the load is zero.
              say: With no load it is the shear that is level; the moment keeps changing at the rate $V$.
          value-for-slope:
            - &moment-zero
              is: The moment is zero wherever the shear is zero.
              say: Zero shear makes the moment's slope zero, which is usually at its peak.
            - &shear-zero
              is: The shear is zero wherever the load is zero.
              say: An unloaded stretch keeps the shear that it began with.
            - &greatest-shear
              is: The moment is greatest in magnitude where the shear is greatest in magnitude.
              say: The greatest shear makes the moment steepest, as at a support, where the moment itself is zero.
          peak-misplaced:
            - &midspan
              is: The moment is greatest in magnitude at midspan.
              say: A symmetric downward load peaks there. In general the peak is where the shear is zero.
            - &greatest-load
              is: The moment is greatest in magnitude where the load is greatest in magnitude.
              say: In the example the load is greatest at a support, where the moment is zero.
            - &resultant
              is: The shear is zero under the resultant of the load.
              say: The shear is zero where the load to the left adds up to the left reaction, which need not be there.
        trap: value-for-slope
        why: |
          Balance the vertical forces on the slice shown: $V - w * dx - (V + dV) = 0$, so $dV / dx = -w$. Then take
          moments about its right face. The load's moment is of the order of $dx**2$, and drops out:
          $(M + dM) - M - V * dx = 0$, so $dM / dx = V$.

          The first result is the slope of the shear diagram, which is therefore level where there is no load, and
          steepest where the load is greatest. In the example it steepens to the right, as the load grows.
  moment-slope:
    parts:
      - text: Which statement is true of every such beam?
        right:
          - The slope of the moment diagram equals $V$.
          - The moment diagram is level where the shear is zero.
          - The moment rises to the right wherever the shear is positive.
          - The moment diagram is steepest where the shear is greatest in magnitude.
        wrong:
          slope-sign-reversed:
            - &plus-w
              is: The slope of the shear diagram equals $w$.
              say: A downward load lowers the shear as $x$ grows, so the slope is $-w$.
            - *concave-up
          integration-skipped: [*load-area]
          value-for-slope: [*moment-zero, *shear-zero, *greatest-shear]
          peak-misplaced: [*midspan, *greatest-load, *resultant]
        trap: value-for-slope
        why: |
          Balance the vertical forces on the slice shown: $V - w * dx - (V + dV) = 0$, so $dV / dx = -w$. Then take
          moments about its right face. The load's moment is of the order of $dx**2$, and drops out:
          $(M + dM) - M - V * dx = 0$, so $dM / dx = V$.

          The second result is the slope of the moment diagram. It therefore rises where the shear is positive, is level
          where the shear is zero, and is steepest where the shear is greatest in magnitude, as the example's diagrams show.
  load-area:
    parts:
      - text: Which statement is true of every such beam?
        right:
          - The fall in shear between two points is the area under the load diagram.
        wrong:
          slope-sign-reversed: [*plus-w, *minus-V, *concave-up]
          integration-skipped: [*moment-level]
          value-for-slope: [*moment-zero, *shear-zero, *greatest-shear]
          peak-misplaced: [*midspan, *greatest-load, *resultant]
        trap: value-for-slope
        why: |
          Balance the vertical forces on the slice shown: $V - w * dx - (V + dV) = 0$, so $dV / dx = -w$. Then take
          moments about its right face. The load's moment is of the order of $dx**2$, and drops out:
          $(M + dM) - M - V * dx = 0$, so $dM / dx = V$.

          Add up the slices between two points: the shear falls by the whole load between them, which is the area
          under the load diagram. In the example it falls fastest on the right, where the load is greatest.
  shear-area:
    parts:
      - text: Which statement is true of every such beam?
        right:
          - The change in moment between two points is the area under the shear diagram.
        wrong:
          slope-sign-reversed: [*plus-w, *minus-V, *concave-up]
          integration-skipped: [*moment-level]
          value-for-slope: [*moment-zero, *shear-zero, *greatest-shear]
          peak-misplaced: [*midspan, *greatest-load, *resultant]
        trap: value-for-slope
        why: |
          Balance the vertical forces on the slice shown: $V - w * dx - (V + dV) = 0$, so $dV / dx = -w$. Then take
          moments about its right face. The load's moment is of the order of $dx**2$, and drops out:
          $(M + dM) - M - V * dx = 0$, so $dM / dx = V$.

          Add up the slices between two points: the moment changes by the area under the shear diagram. In the example
          it rises while that area is positive, and falls once it is negative.
  concavity:
    parts:
      - text: Which statement is true of every such beam?
        right:
          - Under a downward load the moment diagram is concave downward.
        wrong:
          slope-sign-reversed: [*plus-w, *minus-V]
          integration-skipped: [*load-area, *moment-level]
          value-for-slope: [*moment-zero, *shear-zero, *greatest-shear]
          peak-misplaced: [*midspan, *greatest-load, *resultant]
        trap: value-for-slope
        why: |
          Balance the vertical forces on the slice shown: $V - w * dx - (V + dV) = 0$, so $dV / dx = -w$. Then take
          moments about its right face. The load's moment is of the order of $dx**2$, and drops out:
          $(M + dM) - M - V * dx = 0$, so $dM / dx = V$.

          Under a downward load the shear falls, so the moment's slope falls too. Its diagram is concave downward, as
          in the example.
lesson: >-
  The load sets the slope of the shear diagram, and the shear sets the slope of the moment diagram. So zero
  load makes the shear level, and zero shear makes the moment level; a level curve need not be at zero.
minutes: 1.5
mistakes:
  slope-sign-reversed:
    likelihood: common
    title: Slope's sign reversed
    feedback: "A sign is reversed: dV/dx = −w and dM/dx = V."
  integration-skipped:
    title: Shear skipped
    feedback: "The load sets the slope of the shear; it is the shear that sets the slope of the moment."
  value-for-slope:
    likelihood: common
    title: Value confused with slope
    feedback: "The load sets the slope of the shear, and the shear the slope of the moment, not their values."
  peak-misplaced:
    title: Peak placed by eye
    feedback: "The moment peaks where the shear is zero, and that place has to be worked out."
