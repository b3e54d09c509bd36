# Every answer is within 2% of 10.1 kN·m.
title: Narrow answer
params: {L: 2 to 2.02 m by 0.0005, P: 5 to 5.05 kN by 0.001}
text: A cantilever {{ L }} long carries {{ P }}.
steps: {M: P * L}
parts: [{ask: M, about: the greatest moment, kind: numeric}]
