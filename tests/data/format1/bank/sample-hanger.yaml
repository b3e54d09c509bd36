format: 1
title: Sign on two rods
topics: sample-rods
difficulty: 1
params:
  W: {si: 4 to 30 kN by 0.5, us: 1 to 7 kip by 0.25}
  d_r: {si: [10 mm, 12 mm, 16 mm, 20 mm], us: 0.375 or 0.5 or 0.75 in}
balance: [sigma < 50 MPa, sigma >= 50 MPa]
figure: {image: sample-hanger.svg, alt: A sign hung from two rods., width: 40 mm}
text: A sign of weight {{ W = }} hangs from **two** like rods of diameter {{ d_r | mm }}. Use $sigma = F / A$.
steps:
  F: {is: W / 2, mistakes: {one-rod-for-two: W, kips-for-pounds: F / 10, halved-twice: W / 4}}
  area: {use: rod, with: {d: d_r}}
  sigma: {is: F / A, symbol: sigma_r, unit: {si: MPa, us: psi}, check: none}
parts:
  - {ask: sigma, about: the stress in each rod, kind: numeric, points: 2}
mistakes:
  halved-twice: {title: Load halved twice, feedback: Each rod carries half of the weight., units: si}
