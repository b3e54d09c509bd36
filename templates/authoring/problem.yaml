# A quizgen problem. Preview it with `quizgen show FILE`, and audit it with `quizgen check FILE`.
format: 1
title: Timber cantilever
topics: [flexure] # for `quizgen list --topic`, and for `pick` in an exam file
difficulty: 1 # from 1 to 5

# The givens: a range, a list ("8 or 12 GPa"), a constant, or a formula of earlier ones.
params:
  L: {si: 1 to 3 m by 0.25, us: 4 to 10 ft by 0.5}
  P: {si: 1 to 8 kN by 0.25, us: 0.2 to 1.8 kip by 0.05}
  b: {si: 80 to 160 mm by 10, us: 3 to 6.5 in by 0.5}
  h: {si: 160 to 320 mm by 20, us: 6 to 13 in by 1}

# A variant is drawn again until these hold.
require:
  - 1.3 <= h / b <= 2.5
  - 3 MPa <= sigma_max <= 15 MPa # a real timber would carry it

# The figure is drawn from the model, and the solver works every key out again from it.
model:
  beam:
    length: L
    points: {A: 0, B: L} # letters for the figure and the solution
    supports: [{type: fixed, at: 0}] # pin, roller or fixed
    loads: [{type: point, at: L, force: P}] # point, distributed or couple
  section:
    parts: [{shape: rectangle, width: b, height: h}]
figure: {hatch: timber}

# {{ b }} prints a given, {{ L = }} adds its symbol, and $…$ typesets a formula.
text: |
  A timber cantilever of length {{ L = }} carries a load {{ P = }} at its free end. It is {{ b }} wide and
  {{ h }} deep. Neglect its own weight.

# The worked solution. A mistake is one step done wrong: the later steps are redone to give a wrong option.
# List only those that your students really make. Two or three are enough: never invent one to fill a place.
steps:
  M_max:
    say: The moment is greatest at the wall, where the load's arm is longest. Take moments about $A$ for its size.
    principle: sum M_A = 0 # printed before the equation
    solves: M_max - P * L = 0 # printed with the numbers put in; `is` must satisfy it
    is: P * L
    mistakes:
      simple-span-moment: P * L / 4 # from quizgen's catalogue
      arm-to-middle: P * L / 2 # defined at the end of this file
  section:
    use: rectangle # shared steps: I and c from b and h, with their own mistakes
    without: [inertia-about-base] # here it would give the same answer as simple-span-moment
  sigma_max:
    say: The flexure formula gives the stress at the outer fibre.
    is: M_max * c / I

# What the student answers. `check` names the solver's result that the step must equal.
parts:
  - ask: sigma_max
    about: the greatest bending stress
    check: stress.max_abs
    kind: choice # or truefalse, or numeric, which is the cure if the options let a guesser win
    trap: full-depth-for-c # the mistake that this part exists to catch, here from `rectangle`; always offered
lesson: A cantilever is stressed most at the wall, in the fibres farthest from the neutral axis. # ends the solution
minutes: [4] # your estimate for each part, which exams use to keep papers equal

mistakes:
  arm-to-middle:
    likelihood: occasional # or common; a rare one is never offered
    title: Arm taken to the middle
    feedback: The load's arm was taken as half the length, as for a uniform load; a load at the tip has all of it.
