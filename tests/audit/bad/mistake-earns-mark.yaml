# The couple is under 4% of the moment, so a student who forgets it picks the key.
title: A mistake earns the mark
params: {L: 3 to 8 m by 0.1, P: 10 to 20 kN by 0.5, C: 0.5 to 1 kN*m by 0.1}
text: A cantilever {{ L }} long carries {{ P }} and a couple {{ C }} at its tip.
steps:
  M:
    is: P * L + C
    mistakes: {forgot-couple: P * L, short-arm: P * L / 2 + C, long-arm: 2 * P * L + C}
parts: [{ask: M, about: the greatest moment}]
mistakes:
  forgot-couple: {title: Couple left out, feedback: The couple was left out.}
  short-arm: {title: Arm halved, feedback: The arm is the whole length.}
  long-arm: {title: Arm doubled, feedback: The arm is the length once.}
