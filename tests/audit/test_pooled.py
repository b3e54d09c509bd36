import math
from dataclasses import replace
from pathlib import Path

import pytest

from quizgen.audit import check
from quizgen.audit.pooled import firmly_diagnosed, pool
from quizgen.audit.report import Cue, ItemReport, ProblemReport, Share
from quizgen.cli import main
from quizgen.questions.question import WrongValue
from tests.audit.items import typed

HERE = Path(__file__).parent
BAND = math.log(1.02 / 0.98) / math.log(9)  # of a third to three times the key, within 2% of one value


def audit(*names):
    return check(names, samples=40, units="si", figures=False, jobs=1)


def test_only_firm_diagnoses_in_reach_count():
    wrong = [WrongValue(value, ("slip",), "", firm) for value, firm in ((50, 1), (200, 1), (70, 0), (400, 1))]
    found = firmly_diagnosed(replace(typed(100), wrong_values=tuple(wrong)))
    assert (found.count, found.of) == (pytest.approx(2 * BAND, abs=0.002), 1)


def test_a_guesser_is_pooled_over_choices_and_scores_chance_where_it_does_not_apply():
    def item(letter, chance, **scores):
        cues = tuple(Cue(name, score) for name, score in scores.items())
        return ItemReport(letter, "choice", 100, (), None, {}, 0, chance, 1, cues)

    same = {"always the same answer": 1}
    items = (item("a", 0.25, **same, longest=0.55), item("b", 0.5, roundest=0.7), item("c", 0, **same))
    found = pool([ProblemReport("one", "si", items=items)])
    assert (found.guesser, found.gain) == ("longest", pytest.approx(0.15))
    assert [(each.item, each.guesser) for each in found.guessable] == [("a", "longest")]


def test_measures_add_up_over_problems():
    measures = audit(
        HERE / "sound" / "three-mistakes.yaml", HERE / "guessable" / "key-is-hub.yaml"
    ).pooled.measures
    assert (measures.trap_offered, measures.parts_without_trap) == (Share(80, 80), Share(1, 3))
    assert (measures.stacked.count, measures.firmly_diagnosed.of) == (0, 0)
    assert measures.firmly_diagnosed_if_typed.of == 12


def test_stacked_mistakes_are_counted(tmp_path):
    (tmp_path / "stacked.yaml").write_text(
        "title: Stacked\nparams: {L: 2 to 8 m by 0.1, P: 1 to 9 kN by 0.1}\n"
        "steps: {a: {is: L, mistakes: {short: L / 2}}, M: {is: P * a, mistakes: {heavy: 3 * P * a}}}\n"
        "parts: [{ask: M, about: the moment, trap: short, together: [heavy]}]\n"
        "mistakes: {short: {title: Short, feedback: Too short.}, heavy: {title: Heavy, feedback: Too heavy.}}"
    )
    assert audit(tmp_path / "stacked.yaml").pooled.measures.stacked == Share(40, 120)


def test_a_moment_diagram_that_alone_closes_is_counted(tmp_path):
    text = (HERE / "bad" / "open-diagram.yaml").read_text()
    (tmp_path / "open.yaml").write_text(text)
    (tmp_path / "two.yaml").write_text("options: 2\nbank: .\nquestions: [open]")
    assert audit(tmp_path / "open.yaml").pooled.measures.only_key_closes == Share(0, 40)
    assert audit(tmp_path / "two.yaml").pooled.measures.only_key_closes == Share(40, 40)


def test_an_exam_is_audited_as_it_asks(tmp_path):
    exam = tmp_path / "exam.yaml"
    exam.write_text("units: us\nquestions: [{problem: three-mistakes, parts: b, kind: numeric}]")
    result = check([exam], samples=20, banks=[HERE / "sound"], figures=False, jobs=1)
    (report,) = result.reports
    (item,) = report.items
    assert (report.units, item.kind, item.answers[0].name) == ("us", "numeric", "sigma")
    assert 0 < result.pooled.measures.firmly_diagnosed.count / 20 <= 3 * BAND + 0.002


def test_an_exam_is_found_by_its_name(tmp_path, capsys):
    (tmp_path / "exams").mkdir()
    (tmp_path / "exams" / "week-1.yaml").write_text("questions: [three-mistakes]")
    banks = ["--bank", str(tmp_path), "--bank", str(HERE / "sound")]
    assert main(["check", "week-1", *banks, "--samples", "20", "--no-figures", "--jobs", "1"]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert "Items that offer their trap 100.0% of 40" in lines
