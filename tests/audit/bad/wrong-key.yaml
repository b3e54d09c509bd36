# The moment of a uniform load is wL²/8, not wL²/4.
title: Wrong key
params: {L: 2 to 8 m by 0.1, w: 1 to 9 kN/m by 0.1}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w}]
text: A span {{ L }} carries {{ w }}.
steps: {M: w * L**2 / 4}
parts: [{ask: M, about: the greatest moment, kind: numeric, check: beam.max_moment}]
