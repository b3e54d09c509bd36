format: 1
title: Beam with a loaded overhang
topics: [diagrams]
difficulty: 2
params:
  L: {si: 3 to 8 m by 0.5, us: 10 to 26 ft by 1}
  a: {si: 1.5 to 3 m by 0.1, us: 4 to 10 ft by 1}
  w: {si: 2 to 24 kN/m by 1, us: 0.2 to 1.8 kip/ft by 0.1}
  one: {si: 1 m, us: 1 ft} # compares a moment with a force, as they are printed
require:
  - 0.35 <= a / L <= 0.65
  - abs(M / one - R_B) >= 0.06 * max(M / one, R_B) # The two keys are then 5% apart even after rounding.
model:
  beam:
    length: L + a
    points: {A: 0, B: L, C: L + a}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: L, to: L + a, start: w}]
figure: {x_axis: true}
text: |
  The overhang $BC$ carries a uniform load {{ w = }}, and the span $AB$ carries none. Shear is positive when the
  forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  M_B:
    say: Cut at $B$, and take moments there for the overhang, whose load acts at its middle.
    principle: sum M_B = 0
    solves: -w * a * (a / 2) - M_B = 0
    show: right-of(L)
    is: -w * a * (a / 2)
    check: beam.M(L)
    mistakes:
      resultant-at-tip: -w * a * a
      simple-span-moment: -w * a**2 / 8
  M:
    say: The moment hogs the beam. Its magnitude is
    is: abs(M_B)
    check: beam.max_abs_moment
  statics:
    use: beam-statics
    without: [reactions-shared-equally, intensity-as-force, overhang-moment-missed, overhang-moment-reversed]
  R_B: {mistakes: {one-support-takes-all: W_1, hold-down-taken-upward: W_1 - W_1 * a / (2 * L)}}
  V_2: {mistakes: {hold-down-subtracted: V_2 - 2 * R_A}}
parts:
  - ask: R_B
    about: the reaction at $B$
    kind: numeric
    trap: one-support-takes-all
    without: [reactions-swapped]
    why: >-
      The vertical forces then give the other reaction, $R_A = w * a - R_B$, which is {{ R_A }}. It is negative, so $A$
      holds the beam down.
  - text: Take both reactions as positive upward.
    ask: V_2
    about: the shear force on $BC$ in terms of the reactions $R_A$ and $R_B$
    trap: load-from-origin
    offer: [hold-down-subtracted, sign-convention-reversed]
    without: [load-sign-reversed, whole-load-at-cut, reactions-swapped, resultant-at-end,
              arm-from-start-of-load, length-for-span, one-support-takes-all, hold-down-taken-upward,
              reaction-omitted]
  - diagram: moment
    trap: curve-bent-wrong-way
    offer: [sign-convention-reversed]
    why: >-
      The overhang's load hogs the beam, so the moment falls in a straight line on the unloaded span. It returns to
      zero along a parabola that is level at $C$, where the shear is zero.
  # The diagram has tested the sign.
  - ask: M
    about: the magnitude of the bending moment at $B$
    kind: numeric
    trap: resultant-at-tip
lesson: >-
  An overhang acts as a cantilever, so it alone sets the moment over its support; with no load on the span, the far
  support must pull down.
minutes: [2, 2, 1.5, 1.5]
mistakes:
  curve-bent-wrong-way:
    feedback: The parabola is drawn steepest at the free end; its slope is the shear, which is zero there.
  line-drawn-curved:
    feedback: The moment is drawn curved where there is no load; its slope is the shear, which is constant there.
  hold-down-subtracted:
    title: Downward reaction subtracted again
    feedback: The reaction at A was subtracted because it acts downward; taken as positive upward, it is negative already.
  resultant-at-tip: {likelihood: common}
  length-for-span: {likelihood: rare}
  one-support-takes-all:
    likelihood: common
    feedback: B was given just the load on the overhang; A pulls down to stop the beam tipping, so B carries more.
  hold-down-taken-upward:
    title: Downward reaction taken as upward
    feedback: The reaction at A was taken as upward in adding the vertical forces; it holds the beam down.
