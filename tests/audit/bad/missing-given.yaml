# The load is never stated.
title: Missing given
params: {L: 2 to 8 m by 0.1, P: 1 to 9 kN by 0.1}
text: A cantilever {{ L }} long carries a load at its tip.
steps: {M: P * L}
parts: [{ask: M, about: the greatest moment, kind: numeric}]
