# One question with no ranges, as a choice and typed.
title: Fixed numbers
params: {L: 3 m, P: 4 kN, w: 2 kN/m}
text: A cantilever {{ L }} long carries {{ w }}, and {{ P }} at its tip.
steps:
  V: P + w * L
  M: {is: P * L + w * L**2 / 2, mistakes: {force-only: P * L, uniform-only: w * L**2 / 2}}
parts:
  - {ask: M, about: the greatest moment}
  - {ask: V, about: the greatest shear, kind: numeric}
mistakes:
  force-only: {title: Force only, feedback: The uniform load was left out.}
  uniform-only: {title: Uniform load only, feedback: The force was left out.}
