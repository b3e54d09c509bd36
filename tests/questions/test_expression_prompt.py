"""The words that ask for an expression."""

import pytest

from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from tests.problems.files import draw

STRIP = """\
title: Strip
params: {h: {si: 100 to 300 mm by 10, us: 4 to 12 in by 1}}
text: It is {{ h }} deep.
steps:
  d: {is: h / 2 - y, mistakes: {whole: h - y, added: h / 2 + y, both: h + y}}
parts: [{ask: d, over: [0, h / 2], about: the depth}]
mistakes:
  whole: {title: Whole depth, feedback: Use half the depth.}
  added: {title: Added, feedback: Take the height off.}
  both: {title: Both, feedback: Take the height off half the depth.}
"""


@pytest.mark.parametrize(("system", "unit"), [("si", "mm"), ("us", "inches")])
def test_inches_are_spelt_out(tmp_path, system, unit):
    (tmp_path / "strip.yaml").write_text(STRIP)
    (item,) = draw(Bank().problem(tmp_path / "strip.yaml"), 1, system=system).items
    assert plain(item.prompt[0]) == f"Which expression gives the depth, in {unit} with y in {unit}?"
