# The trap keeps the true reaction and ignores the load, so its moment is not zero at the roller.
title: A diagram that does not close
params: {L: 4 to 8 m by 0.1, a: 1.5 to 2.5 m by 0.1, P: 10 to 20 kN by 0.5}
model:
  beam:
    length: L
    points: {A: 0, B: a, C: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: point, at: a, force: P}]
text: The span carries {{ P }}.
steps:
  statics: {use: beam-statics}
  M_2: {mistakes: {reaction-alone: R_A * x}}
parts: [{diagram: moment, trap: reaction-alone}]
mistakes:
  reaction-alone: {title: Reaction alone, feedback: The load is also left of the cut.}
