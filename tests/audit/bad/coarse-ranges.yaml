# 13 lengths and 17 loads make 221 variants.
title: Coarse ranges
params: {L: 2 to 8 m by 0.5, P: 1 to 9 kN by 0.5}
text: A cantilever {{ L }} long carries {{ P }}.
steps: {M: P * L}
parts: [{ask: M, about: the greatest moment, kind: numeric}]
