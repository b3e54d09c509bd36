# Every mistake makes the answer too small.
title: Key is the largest
params: {L: 2 to 8 m by 0.1, P: 1 to 9 kN by 0.1}
text: A cantilever {{ L }} long carries {{ P }}.
steps:
  M:
    is: P * L
    mistakes:
      load-omitted:
        - {is: 0.83 * P * L, say: The first load was left out.}
        - {is: 0.61 * P * L, say: The second load was left out.}
        - {is: 0.37 * P * L, say: The third load was left out.}
parts: [{ask: M, about: the greatest moment}]
