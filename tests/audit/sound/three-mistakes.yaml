# Three honest mistakes, which all make the answer too small. The stress follows on from the moment.
title: Three honest mistakes
params: {L: 2 to 4 m by 0.1, P: 2 to 5 kN by 0.1, w: 1 to 2 kN/m by 0.1, b: 150 or 200 mm, h: 300 or 350 mm}
text: A cantilever {{ L }} long, {{ b }} wide and {{ h }} deep carries {{ w }}, and {{ P }} at its tip.
steps:
  M:
    is: P * L + w * L**2 / 2
    mistakes: {force-only: P * L, uniform-only: w * L**2 / 2, arm-halved: P * L / 2 + w * L**2 / 2}
  S: b * h**2 / 6
  sigma: M / S
parts:
  - {ask: M, about: the greatest moment, trap: force-only}
  - {ask: sigma, about: the greatest stress, trap: force-only}
mistakes:
  force-only: {title: Force only, feedback: The uniform load was left out.}
  uniform-only: {title: Uniform load only, feedback: The force was left out.}
  arm-halved: {title: Arm halved, feedback: The force acts at the tip.}
