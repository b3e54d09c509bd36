# Every option for the shear starts with the left reaction, and the right one is the rest of the load.
title: Shared coefficient
params: {L: 5 to 8 m by 0.1, w: 2 to 9 kN/m by 0.1}
text: The load on a simple span {{ L }} long rises from zero to {{ w }}.
steps:
  W: w * L / 2
  R_B: 2 * W / 3
  V:
    is: W - R_B - w * x**2 / (2 * L)
    mistakes: {no-half: W - R_B - w * x**2 / L, load-added: W - R_B + w * x**2 / (2 * L)}
parts:
  - {ask: R_B, about: the right reaction, kind: numeric}
  - {ask: V, over: [0, L], about: the shear force}
mistakes:
  no-half: {title: Half lost, feedback: A triangle's area has a half.}
  load-added: {title: Load added, feedback: The load acts downward.}
