# There is no third option without the reaction that is greater than the whole load.
title: Unbelievable option
params: {L: 5 to 8 m by 0.1, a: 1 to 2 m by 0.1, P: 10 to 20 kN by 0.5}
text: A simple span {{ L }} long carries {{ P }} at {{ a }} from its left end.
steps:
  R:
    is: P * a / L
    within: [0, P]
    mistakes: {other-support: P * (L - a) / L, arms-upside-down: P * L / (L - a)}
parts: [{ask: R, about: the right reaction, trap: other-support}]
mistakes:
  other-support: {title: Other support, feedback: This is the left reaction.}
  arms-upside-down: {title: Arms upside down, feedback: Divide by the span.}
