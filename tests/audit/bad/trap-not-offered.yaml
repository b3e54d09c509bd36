# The trap is always within 4% of the key, so no draw can offer it.
title: Trap not offered
params: {L: 3 to 8 m by 0.1, P: 10 to 20 kN by 0.5, C: 0.5 to 1 kN*m by 0.1}
text: A cantilever {{ L }} long carries {{ P }} and a couple {{ C }} at its tip.
steps: {M: {is: P * L + C, mistakes: {forgot-couple: P * L}}}
parts: [{ask: M, about: the greatest moment, kind: numeric, trap: forgot-couple}]
mistakes:
  forgot-couple: {title: Couple left out, feedback: The couple was left out.}
