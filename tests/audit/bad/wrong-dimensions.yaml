# A moment is added to a force.
title: Wrong dimensions
params: {L: 2 to 8 m by 0.1, P: 1 to 9 kN by 0.1}
text: A cantilever {{ L }} long carries {{ P }}.
steps: {M: P * L + P}
parts: [{ask: M, about: the greatest moment, kind: numeric}]
