# The options are always M/5, M, 3M and 4M, so the key is the hub of their simple ratios.
title: Key is the hub
params: {L: 2 to 8 m by 0.1, P: 1 to 9 kN by 0.1}
text: A cantilever {{ L }} long carries {{ P }}.
steps:
  M:
    is: P * L
    mistakes:
      load-omitted:
        - {is: P * L / 5, say: The first load was left out.}
        - {is: 3 * P * L, say: The second load was left out.}
        - {is: 4 * P * L, say: The third load was left out.}
parts: [{ask: M, about: the greatest moment}]
