# No draw meets the constraint.
title: Impossible
params: {L: 2 to 8 m by 0.1, P: 1 to 9 kN by 0.1}
require: [L > 9 m]
text: A cantilever {{ L }} long carries {{ P }}.
steps: {M: P * L}
parts: [{ask: M, about: the greatest moment, kind: numeric}]
