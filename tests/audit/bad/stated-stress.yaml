# A true statement of the stress gives the allowable moment by proportion.
title: Stated stress
params: {M: 5 to 20 kN*m by 1, b: 80 to 150 mm by 10, h: 200 to 300 mm by 10, s: 8 to 14 MPa by 1}
text: A joist {{ b }} wide and {{ h }} deep carries {{ M }}. It may be stressed to {{ s }}.
steps:
  A: b * h
  S: {is: A * h / 6, mistakes: {twelfth: A * h / 12}}
  sigma: M / S
  M_allow: s * S
parts:
  - {ask: sigma, about: the greatest stress, kind: truefalse}
  - {ask: M_allow, about: the allowable moment, kind: numeric}
mistakes:
  twelfth: {title: Whole depth, feedback: The outer fibre is at half the depth.}
