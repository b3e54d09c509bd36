# Part a has three options in one case and four in the other.
# Part b is a pair with three. Part c is typed, and knows a firm, a shared and a rare wrong value.
title: Sample span
topics: [sample-options]
difficulty: 1
params:
  L: 10 to 11 m by 0.5
  a: 3 to 3.9 m by 0.1
  P: 11 to 39 kN by 2
  S: 1.1e6 to 1.9e6 mm^3 by 0.1e6
text: A span of {{ L }} carries {{ P }} at {{ a }} from A. Its section modulus is {{ S }}.
steps:
  R_B:
    say: Moments about A give
    is: P * a / L
    mistakes: {sample-whole: P, sample-arm: P * a / (2 * L)}
  R_A:
    say: Moments about B give
    is: P * (L - a) / L
    mistakes: {sample-whole: P}
  M:
    say: Under the load,
    is: R_A * a
    mistakes: {sample-span-arm: R_A * L}
  sigma:
    say: The flexure formula gives
    is: M / S
    mistakes: {sample-depth: 4 * M / S, sample-base: M / (S / 4), sample-odd: M / (3 * S)}
cases:
  three: {}
  four:
    steps: {R_B: {mistakes: {sample-shared: P / 2}}}
parts:
  - {ask: R_B, about: the reaction at B}
  - {ask: [R_A, M], about: [the reaction at A, the greatest moment], points: 2}
  - {ask: sigma, about: the greatest stress, kind: numeric}
mistakes:
  sample-whole: {title: Whole load taken, feedback: Each support carries only part of the load., likelihood: common}
  sample-shared: {title: Load shared equally, feedback: The nearer support carries more., likelihood: common}
  sample-arm: {title: Arm doubled, feedback: The arm of the reaction is the span., likelihood: common}
  sample-span-arm: {title: Span taken as the arm, feedback: The arm ends at the load., likelihood: common}
  sample-depth: {title: Depth doubled twice, feedback: The depth was doubled twice., likelihood: common}
  sample-base: {title: Modulus quartered, feedback: The modulus was quartered., likelihood: common}
  sample-odd: {title: Modulus tripled, feedback: The modulus was tripled., likelihood: rare}
