# One draw in a hundred meets the constraint.
title: Mostly rejected
params: {L: 2 to 8 m by 0.01, P: 1 to 9 kN by 0.01, n: 1 to 100}
require: [n == 1]
text: A cantilever {{ L }} long carries {{ P }}.
steps: {M: P * L}
parts: [{ask: M, about: the greatest moment, kind: numeric}]
