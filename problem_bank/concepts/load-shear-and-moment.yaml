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
figure: {values: false, x_axis: true, labels: {loads.1.start: ""}, solution: []}
text: |
  A beam carries only a distributed load $w$, positive downward, as in the example shown. Shear $V$ is positive
  when the forces to the left of a cut add upward, and moment $M$ when it sags the beam.
parts:
  - text: Which statement is true of every such beam?
    right:
      - The slope of the shear diagram equals $-w$.
      - The slope of the moment diagram equals $V$.
      - The change in moment between two points is the area under the shear diagram.
      - The fall in shear between two points is the area under the load diagram.
      - The moment diagram is level where the shear is zero.
      - The shear diagram is level where the load is zero.
      - The moment rises to the right wherever the shear is positive.
      - The second derivative of the moment equals $-w$.
      - The moment diagram is steepest where the shear is greatest in magnitude.
      - The shear diagram is steepest where the load is greatest in magnitude.
      - Under a downward load the moment diagram is concave downward.
    wrong:
      slope-sign-reversed:
        - The slope of the shear diagram equals $w$.
        - The slope of the moment diagram equals $-V$.
        - The moment falls to the right wherever the shear is positive.
        - Under a downward load the moment diagram is concave upward.
        - The rise in shear between two points is the area under the load diagram.
      integration-reversed:
        - The slope of the shear diagram equals $M$.
        - The change in shear between two points is the area under the moment diagram.
        - The shear diagram is level where the moment is zero.
        - The second derivative of the shear equals $-w$.
      integration-skipped:
        - The slope of the moment diagram equals $-w$.
        - The change in moment between two points is the area under the load diagram.
        - The moment diagram is level where the load is zero.
      value-for-slope:
        - The moment is zero wherever the shear is zero.
        - The moment is greatest in magnitude where the shear is greatest in magnitude.
    why: >-
      Equilibrium of a short slice gives $dV / dx = -w$ and $dM / dx = V$. So each diagram's slope is set by the
      value of the one before it, and its change between two points by the area under the one before it.
mistakes:
  slope-sign-reversed: {title: Slope's sign reversed, feedback: "A sign is reversed: dV/dx = −w and dM/dx = V."}
  integration-reversed:
    title: Order of the diagrams mixed
    feedback: "The order is mixed up: load integrates to shear, and shear to moment."
  integration-skipped:
    title: Shear skipped
    feedback: "The load sets the slope of the shear; it is the shear that sets the slope of the moment."
  value-for-slope:
    title: Value confused with slope
    feedback: "The shear gives the slope of the moment diagram, not its value."
