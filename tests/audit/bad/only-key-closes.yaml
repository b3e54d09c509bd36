# Only the key is zero at both supports.
title: Only the key closes
params: {L: 4 to 8 m by 0.1, w: 2 to 9 kN/m by 0.1}
text: A simple span {{ L }} long carries {{ w }}.
steps:
  M:
    is: w * L * x / 2 - w * x**2 / 2
    mistakes: {whole-arm: w * L * x / 2 - w * x**2, whole-load: w * L * x - w * x**2 / 2}
parts: [{ask: M, over: [0, L], about: the bending moment}]
mistakes:
  whole-arm: {title: Whole arm, feedback: The load acts at half the distance.}
  whole-load: {title: Whole load, feedback: Each support takes half.}
