"""A small problem file, and ways to change and draw it."""

from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.rng import Stream

JOIST = """\
format: 1
title: Joist
params:
  L: {si: 3 to 6 m by 0.5, us: 10 to 20 ft by 1}
  q: {si: 2 to 9 kN/m by 0.1, us: 150 to 600 lb/ft by 10}
  b: {si: 100 to 200 mm by 10, us: 4 to 8 in by 0.5}
  h: {si: 180 to 360 mm by 20, us: 8 to 14 in by 1}
require:
  - 1.4 <= h / b <= 2.5
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q, end: q}]
  section:
    parts: [{shape: rectangle, width: b, height: h, bottom: 0}]
text: A joist spans {{ L }} and carries {{ q }}. It is {{ b }} wide and {{ h }} deep.
steps:
  M_max:
    say: The moment peaks at midspan.
    is: q * L**2 / 8
    mistakes:
      cantilever-moment: q * L**2 / 2
      resultant-as-point-load: q * L**2 / 4
      fixed-end-moment: q * L**2 / 12
  I:
    is: b * h**3 / 12
    mistakes: {wrong-axis: h * b**3 / 12, inertia-about-base: b * h**3 / 3}
  c:
    is: h / 2
    mistakes: {full-depth-for-c: h, width-for-c: b / 2}
  sigma_max: {is: M_max * c / I}
parts:
  - ask: sigma_max
    text: Find the greatest bending stress.
    check: stress.max_tension
"""


def edited(text, changes):
    for old, new in changes:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def joist(folder, *changes):
    """The problem with each (old, new) replaced."""
    text = edited(JOIST, changes)
    path = folder / "joist.yaml"
    path.write_text(text, encoding="utf-8")
    return Bank().problem(path)


def draw(problem, seed=0, system="si", purpose="exam", pins=None, **asking):
    asking = Asking(**{"figures": False} | asking)
    return generate_question(problem, system, Stream(seed), asking, purpose=purpose, pins=pins)
