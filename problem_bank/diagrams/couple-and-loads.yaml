format: 1
title: Simple span with a couple, a force and a partial load
topics: [diagrams]
difficulty: 3
params:
  a: {si: 1.2 to 1.6 m by 0.2, us: 4 to 5 ft by 0.5}
  b: {si: 5.5 to 8 m by 0.5, us: 18 to 26 ft by 1}
  M0: {si: 40 to 130 kN*m by 10, us: 30 to 95 kip*ft by 5}
  P: {si: 8 to 28 kN by 2, us: 2 to 6 kip by 0.5}
  w: {si: 4 to 12 kN/m by 1, us: 0.3 to 0.8 kip/ft by 0.05}
require:
  # The peak is clear of both B and midspan, so it has to be found from the shear.
  - M_B <= 0.93 * M_pos
  - M_2((a + b) / 2) <= 0.97 * M_pos
  # With the couple reversed, the roller still pushes up.
  - 2 * M0 / (a + b) <= 0.7 * R_C
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b}]
    loads:
      - {type: couple, at: 0, moment: -M0}
      - {type: point, at: a, force: P}
      - {type: distributed, from: a, to: a + b, start: w}
figure: {x_axis: true}
text: |
  The beam carries a clockwise couple {{ M0 = }} at $A$, a force {{ P = }} at $B$ and a uniform load {{ w = }}
  on $BC$. Shear is positive when the forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics, without: [load-omitted, intensity-as-force, resultant-at-end, reaction-omitted]}
parts:
  - {ask: R_C, about: the reaction at $C$, kind: numeric, trap: couple-sign-reversed}
  - ask: M_2
    about: the bending moment on $BC$ in terms of the upward reaction $R_A$
    trap: couple-jump-reversed
    offer: [load-from-origin]
    together: [load-from-origin]
    without: [couple-sign-reversed, couple-omitted, reactions-swapped, arm-from-start-of-load, load-sign-reversed,
              whole-load-at-cut, sign-convention-reversed, cut-load-full-arm]
  - diagram: moment
    trap: couple-sign-reversed
    # These would hog the beam beside the roller.
    without: [sign-convention-reversed, curve-bent-wrong-way]
  - ask: M_pos
    about: the greatest bending moment
    kind: numeric
    trap: zero-shear-peak-missed
    without: [reactions-swapped, arm-from-start-of-load, couple-jump-omitted, couple-jump-reversed, peak-at-middle]
minutes: [3, 3.5, 2, 3.5]
mistakes:
  reaction-times-distance: {likelihood: rare}
  resultant-as-point-load: {likelihood: occasional}
  couple-jump-omitted:
    feedback: The couple at A was left off the free body; it has the same moment about every cut.
  couple-jump-reversed:
    feedback: The couple at A was given the wrong sign; a clockwise couple to the left of the cut sags the beam.
