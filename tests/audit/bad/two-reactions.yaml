# The two right options are those that add up to the load.
title: Two reactions
params: {L: 5 to 8 m by 0.1, a: 1 to 2 m by 0.1, P: 10 to 20 kN by 0.5, w: 1 to 2 kN/m by 0.1}
text: A simple span {{ L }} long carries {{ w }}, and {{ P }} at {{ a }} from its left end.
steps:
  R_B:
    is: P * a / L + w * L / 2
    mistakes: {force-only: P * a / L, force-halved: P / 2 + w * L / 2}
  R_A: P + w * L - R_B
parts: [{ask: R_A, about: the left reaction}, {ask: R_B, about: the right reaction}]
mistakes:
  force-only: {title: Force only, feedback: The uniform load was left out.}
  force-halved: {title: Force halved, feedback: The nearer support takes more.}
