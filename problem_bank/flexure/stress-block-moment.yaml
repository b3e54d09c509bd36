format: 1
title: Moment from a stress block
topics: [flexure]
difficulty: 1
params:
  b: {si: 100 to 250 mm by 10, us: 4 to 10 in by 0.5}
  h: {si: 180 to 420 mm by 20, us: 8 to 18 in by 1}
  sigma_max: {si: 6 to 15 MPa by 0.5, us: 0.8 to 2.2 ksi by 0.1}
require: [1.3 <= h / b <= 2.6]
model:
  moment: M
  section: {parts: [{shape: rectangle, width: b, height: h}]}
figure: {hatch: timber, solution: [], stress_block: sigma_max}
text: |
  The bending stress in a timber beam, {{ b }} wide and {{ h }} deep, varies linearly from a compression of
  {{ sigma_max = }} at the top to an equal tension at the bottom.
steps:
  F:
    say: The stress on the upper half is a triangular block. Its force is the average stress times that half's area.
    solves: F = sigma_max / 2 * b * (h / 2)
    is: sigma_max * b * h / 4
    show: bending
    mistakes:
      peak-stress-for-average:
        is: sigma_max * b * h / 2
        say: The stress at the top was taken to act on the whole upper half; the average there is half of it.
  z:
    say: >-
      The lower half carries an equal tension. Each force acts at its triangle's centroid, two thirds of $h / 2$
      from the neutral axis. That is $h / 3$ on each side, so the arm between them is
    is: 2 * h / 3
    show: resultants
    mistakes:
      lever-arm-full-depth: h
      block-resultant-misplaced:
        is: h / 2
        say: >-
          Each force was placed at the middle of its half of the section; a triangular block's resultant acts
          a third of the way in from the face.
  M:
    say: The two forces form a couple.
    is: F * z
    mistakes:
      arm-to-axis-only: F * z / 2
      couple-counted-twice: 2 * F * z
      feet-for-inches: {is: 12 * M, say: The lever arm was left in inches; the moment is asked for with feet.}
parts:
  - ask: [F, M]
    about: [the magnitude $F$ of the resultant of the compressive stresses, the bending moment $M$]
    check: [section.Q(h / 2) * stress.max_abs / (h / 2), stress.max_abs == sigma_max]
    kind: numeric # Every wrong option would be a simple multiple of the key.
    trap: [block-resultant-misplaced, peak-stress-for-average]
lesson: >-
  A bending moment is the couple of the two stress blocks. It comes to $sigma_max * b * h**2 / 6$, as the flexure
  formula says.
minutes: 4
mistakes:
  block-resultant-misplaced: {likelihood: common}
  lever-arm-full-depth: {likelihood: rare}
  couple-counted-twice:
    title: Couple counted twice
    likelihood: rare
    feedback: Each force was multiplied by the whole lever arm; a couple is one force times the arm.
