format: 1
title: Continuous beam of two unequal spans
topics: [deflection, indeterminate]
difficulty: 3
params:
  a: {si: 4.4 to 8 m by 0.2, us: 15 to 27 ft by 0.5}
  b: {si: 2 to 4.2 m by 0.2, us: 7 to 14 ft by 0.5}
  L: a + b
  w: {si: 6 to 30 kN/m by 1, us: 0.4 to 2 kip/ft by 0.1}
require: [0.645 <= a / L <= 0.69, R_C > 0] # The spans differ enough to matter, and C is not lifted.
model:
  beam:
    length: L
    points: {A: 0, B: a, C: L}
    supports: [{type: pin, at: 0}, {type: roller, at: a}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w}]
figure: {solution: []}
text: |
  A uniform beam of length {{ L = }} is continuous over three rigid, level supports, with spans of {{ a = }} and {{ b = }}.
  It carries {{ w = }}, which includes its own weight. Use these standard cases.

  | Simple span of length $s$ | Deflection at a distance $x$ from one end |
  | Uniform load $q$ | $q * x * (s**3 - 2 * s * x**2 + x**3) / (24 * E * I)$ |
  | Force $F$ at that same point | $F * x**2 * (s - x)**2 / (3 * s * E * I)$ |
steps:
  reactions: {use: beam-compatibility, without: [redundant-left-out, midspan-formula-off-centre]}
  R_B:
    mistakes: {spans-taken-as-simple: w * L / 2, spans-taken-as-equal: 5 * w * L / 8, three-equal-reactions: w * L / 3}
  R_left: # straight from R_B: by way of the small R_C it would need more figures
    symbol: R_A
    say: With $R_B$ known, statics gives the rest. Take counter-clockwise moments about $C$, so that $R_C$ drops out.
    principle: sum M_C = 0
    solves: w * L * (L / 2) - R_left * L - R_B * b = 0
    is: (w * L**2 / 2 - R_B * b) / L
    check: beam.reaction(0)
    show: free-body
  M_B:
    say: Cut just left of $B$, and take moments about the cut in the same way, with $M_B$ drawn in the sagging sense.
    principle: sum M_cut = 0
    solves: M_B - R_left * a + w * a * (a / 2) = 0
    is: R_left * a - w * a**2 / 2
    check: beam.M(a)
    show: left-of(a)
    mistakes:
      sign-convention-reversed: {is: -M_B, say: "The beam hogs over $B$, so the moment there is negative."}
      end-reactions-equal: (w * L - R_B) / 2 * a - w * a**2 / 2
      inner-support-as-wall: -w * a**2 / 8
      moment-for-equal-spans: -w * (L / 2)**2 / 8
      no-moment-over-support: 0
      moment-of-released-beam: w * a * b / 2
parts:
  - {ask: R_B, about: the reaction $R_B$ at the inner support, kind: numeric, trap: spans-taken-as-simple}
  - ask: M_B
    about: the bending moment $M_B$ over that support, sagging positive
    signed: true
    kind: numeric
    trap: end-reactions-equal
    without: [spans-taken-as-simple, three-equal-reactions]
lesson: >-
  Continuity draws load to the inner support. It takes more than the $w * L / 2$ that two separate spans would give it, and
  the beam hogs over it.
minutes: [6, 5]
mistakes:
  spans-taken-as-simple:
    likelihood: common
    title: Spans taken as separate
    feedback: The inner support was given half of each span's load, which holds only if the beam is cut or hinged there.
  spans-taken-as-equal:
    likelihood: common
    title: Spans taken as equal
    feedback: >-
      The inner reaction was taken as 5wL/8, from the midspan formulas or from two propped cantilevers. That holds only for
      equal spans.
  inner-support-as-wall:
    title: Inner support taken as a wall
    feedback: AB was treated as a propped cantilever, built in at B. The beam turns there, which eases the moment.
  end-reactions-equal:
    title: End reactions taken as equal
    feedback: The rest of the load was shared equally between the end supports, which holds only for equal spans.
  three-equal-reactions:
    likelihood: rare
    title: Load shared equally by three supports
    feedback: The load was shared equally among the three supports. Their shares follow from the deflection at B being zero.
  moment-for-equal-spans:
    likelihood: rare
    title: Moment for two equal spans
    feedback: The moment for two equal spans, each of L/2, was used. These spans differ.
  no-moment-over-support:
    likelihood: rare
    title: No moment over the inner support
    feedback: The spans were taken as separate. The beam is continuous over B, and hogs there.
  moment-of-released-beam:
    title: Moment of the released beam
    feedback: The reaction at A was taken as wL/2, as if there were no support at B.
