"""Mistakes that share their words, or their answer."""

import json

import pytest

from quizgen.audit import check
from quizgen.build import build
from quizgen.problems.bank import Bank
from tests.problems.files import draw

BALCONY = """\
title: Balcony
params: {L: 1.2 to 3.6 m by 0.1, q: 2 to 9 kN/m by 0.1}
text: It is {{ L }} long and carries {{ q }}.
steps:
  M: {is: q * L^2 / 2, mistakes: {full: q * L^2, eighth: q * L^2 / 8, third: q * L^2 / 3, more: MORE}}
parts: [{ask: M, about: the moment, trap: TRAP}]
mistakes:
  full: {title: Full arm, feedback: The arm is half the length.}
  eighth: {title: An eighth, feedback: Wrong formula.}
  third: {title: A third, feedback: Wrong formula.}
  more: {title: More, feedback: The half was lost.}
"""


@pytest.fixture
def balcony(tmp_path):
    def write(more, trap="[]"):
        (tmp_path / "balcony.yaml").write_text(BALCONY.replace("MORE", more).replace("TRAP", trap))
        return tmp_path / "balcony.yaml"

    return write


def test_different_words_are_preferred(balcony):
    problem = Bank().problem(balcony("q * L^2 / 4"))
    for seed in range(12):
        assert len({each.feedback for each in draw(problem, seed).items[0].options}) == 4


def test_the_same_words_lose_no_option_and_get_a_note(balcony):
    path = balcony("[]")
    options = draw(Bank().problem(path)).items[0].options
    assert {each.mistakes for each in options} == {(), ("full",), ("eighth",), ("third",)}
    (report,) = check([path], samples=40, units="si", figures=False, jobs=1).reports
    notes = {each.check: each.message for each in report.notes}
    assert report.passed
    assert "mistakes" not in notes
    assert "the same words, and only their wrong steps differ: 'Wrong formula.'" in notes["feedback"]
    assert "'kind: numeric'" in notes["cues"]  # The key is always the second largest.


def recorded(folder, questions, seed=None):
    (folder / "exam.txt").write_text(f"bank: .\nquestions: [{questions}]")
    out = folder / f"out-{seed}"
    build(folder / "exam.txt", out=out, seed=seed, no_pdf=True, jobs=1)
    return json.loads((out / "exam.json").read_bytes())["variants"][0]["items"]


@pytest.mark.parametrize(("trap", "firm"), [("[]", False), ("eighth", False), ("full", True)])
@pytest.mark.parametrize("symbols", ["", ", in: [q, L]"])
def test_an_option_that_two_mistakes_give_is_firm_only_as_the_trap(balcony, tmp_path, trap, firm, symbols):
    balcony("q * L * L", trap + symbols)
    # Several draws, since one that puts the key at an end may leave out a mistake that is not the trap.
    options = [each for seed in range(4) for each in recorded(tmp_path, "balcony", seed)[0]["options"]]
    assert sum(each["mistakes"] == ["full"] for each in options) >= (4 if trap == "full" else 1)
    for each in options:
        doubtful = each["mistakes"] == ["full"] and not firm
        assert each.get("firm", True) != doubtful
        assert ("may" in each["feedback"]) == doubtful
