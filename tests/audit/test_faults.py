"""Each fault's edges: the fix that its message gives cures it, and near misses are let be."""

from dataclasses import replace
from pathlib import Path

import pytest

from quizgen.audit import check
from quizgen.audit.faults import glance, traps
from quizgen.audit.numbers import coefficients
from quizgen.authoring.locate import find, generate_preview
from quizgen.formulas.typeset import typeset_polynomial
from quizgen.questions.context import Asking
from quizgen.text.tree import Symbol
from tests.audit.items import diagrams

HERE = Path(__file__).parent


@pytest.fixture
def edited(tmp_path):
    """The report on one of the files here, with some of its text replaced."""

    def run(name, *changes):
        text = next(HERE.glob(f"*/{name}.yaml")).read_text()
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "edited.yaml").write_text(text)
        return check([tmp_path / "edited.yaml"], samples=40, units="si", figures=False, jobs=1).reports[0]

    return run


def said(findings, check):
    return " ".join(each.message for each in findings if each.check == check)


COUPLE = "forgot-couple: {title"
NEAR_TIP = "  M_tip: {is: P * L / 50 + C, mistakes: {forgot-couple: P * L / 50}}\nparts: ["
SAGGING = '      - {text: "The sagging peak is {{ M_pos }}.", points: 1}\n'


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("mistake-earns-mark", [("0.5 to 1 kN*m", "15 to 20 kN*m")]),
        ("mistake-earns-mark", [("parts: [", NEAR_TIP + "{ask: M_tip, about: it, kind: numeric}, ")]),
        ("mistake-earns-mark", [(COUPLE, "forgot-couple: {likelihood: rare, title")]),
        ("mistake-earns-mark", [("moment}", "moment, without: [forgot-couple]}")]),
        ("trap-not-offered", [("0.5 to 1 kN*m", "15 to 20 kN*m")]),
        ("unbelievable-option", [("trap: other", "kind: numeric, trap: other")]),
        ("only-key-closes", [("w * L * x - w * x**2 / 2", "w * L * x - w * x**2")]),
        ("two-reactions", [("reaction}", "reaction, kind: numeric}")]),
        ("stated-stress", [("kind: truefalse", "kind: truefalse, state: range")]),
        ("shared-coefficient", [("no-half: W - R_B", "no-half: W"), ("added: W - R_B", "added: W / 2")]),
        ("rubric-misses-peak", [("    rubric:\n", "    rubric:\n" + SAGGING)]),
    ],
)
def test_the_fix_cures_the_fault(edited, name, changes):
    assert edited(name, *changes).failures == ()


def test_a_typed_mistake_earns_the_mark_only_within_the_tolerance(edited):
    typed = ("moment}", "moment, kind: numeric}")
    assert edited("mistake-earns-mark", typed, ("forgot-couple: P * L", "forgot-couple: 0.96 * M")).passed
    report = edited("mistake-earns-mark", typed, ("forgot-couple: P * L", "forgot-couple: 0.99 * M"))
    assert "earns the mark in 100%" in said(report.failures, "marks")


@pytest.mark.parametrize(
    ("right", "likelihood", "found"),
    [
        ("max(P * L, C)", "common", "failures"),  # The couple would govern, but for the ranges.
        ("max(P * L, C)", "occasional", "notes"),
        ("max(P * L, P * L / 2)", "common", None),  # No givens make it a mistake.
    ],
)
def test_a_shared_mistake_that_gives_exactly_the_key(tmp_path, right, likelihood, found):
    (tmp_path / "steps").mkdir()
    (tmp_path / "steps" / "peak.yaml").write_text(
        f"steps: {{M: {{is: '{right}', mistakes: {{first-only: P * L}}}}}}"
    )
    (tmp_path / "mistakes.yaml").write_text(
        f"first-only: {{title: First only, feedback: Compare both., likelihood: {likelihood}}}"
    )
    (tmp_path / "peak.yaml").write_text(
        "title: Peak\nparams: {L: 3 to 4 m by 0.1, P: 10 to 15 kN by 0.1, C: 20 to 29 kN*m}\n"
        "steps: {peak: {use: peak}}\nparts: [{ask: M, about: the peak, kind: numeric}]"
    )
    (report,) = check([tmp_path / "peak.yaml"], samples=20, units="si", figures=False, jobs=1).reports
    assert [each for each in ("failures", "notes") if said(getattr(report, each), "marks")] == (
        [found] if found else []
    )


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("40 * M", "its value is not believable"),
        ("-M", "it has the other sign, which needs 'signed: true'"),
        ("P * L", "it gives the same answer as 'force-only'"),
    ],
)
def test_a_mistake_that_is_never_offered_is_noted_with_the_reason(edited, formula, reason):
    report = edited("three-mistakes", ("arm-halved: P * L / 2 + w * L**2 / 2", f"arm-halved: {formula}"))
    assert said(report.notes, "mistakes") == f"'arm-halved' is never offered: {reason}"


def test_too_few_mistakes_and_no_trap_are_only_notes(edited):
    few = (", uniform-only: w * L**2 / 2, arm-halved: P * L / 2 + w * L**2 / 2", "")
    report = edited("three-mistakes", few, (", trap: force-only", ""), ("text:", "require: P < 3 kN\ntext:"))
    assert report.passed
    assert "had to be typed" in said(report.notes, "options")
    assert "has no trap" in said(report.notes, "traps")


def test_two_options_are_only_a_note(edited):
    report = edited("same-feedback", (", At the bottom face., At a third of the depth.", ""))
    assert report.passed
    assert "only two options" in said(report.notes, "options")


@pytest.mark.parametrize("kind", ["choice", "numeric", "truefalse"])
def test_the_trap_is_looked_for_in_what_is_printed(kind):
    problem, asking = find(HERE / "sound" / "three-mistakes.yaml").problem(), Asking(kind=kind)
    part = problem.cases("si")[0].parts[0]
    for seed in range(6):
        item = generate_preview(problem, "si", seed, asking).items[0]
        assert list(traps.faults(part, item, asking)) == []
        options = tuple(replace(each, mistakes=()) for each in item.options)
        doctored = replace(item, options=options, wrong_values=(), outcomes=())
        assert [each.what for each in traps.faults(part, doctored, asking)] == ["the trap is not offered"]


def test_a_trap_that_is_not_believable_fails(edited):
    report = edited("unbelievable-option", ("trap: other-support", "trap: arms-upside-down"))
    assert "the trap's value is not believable" in said(report.failures, "glance")


@pytest.mark.parametrize(
    ("key", "wrong", "trap", "fault"),
    [
        ((0, 1, 1, 0), (0, -1, -1, 0), False, None),
        ((0, 1, 1, 0), (0, 1, 1, 0.5), False, "not zero at an end"),
        ((0, 1, 1, 0), (0, 1, 0.5, 0), False, "jumps"),
        ((0, 1, 1, 0), (0, 1, 0.5, 0), True, None),  # The jump is what is tested.
        ((0, 1, -1, 0), (0, 1, 1, 0.5), False, "not zero at an end"),
        ((0, 1, -1, 0), (0, 1, 1, 0.5), True, None),  # It misses the jump.
        ((1, 1, 1, 0), (0, 1, 1, -1), True, None),  # It misses the end couple.
    ],
)
def test_a_diagram_that_falls_at_a_glance(key, wrong, trap, fault):
    item = diagrams(key, wrong)
    options = tuple(replace(each, ends=each.curve, mistakes=("slip",)) for each in item.options)
    found = list(glance.faults(replace(item, options=options, traps=("slip",) * trap)))
    assert [fault in each.what for each in found] == ([True] if fault else [])


def test_a_part_that_follows_on_from_a_choice_is_only_a_note(edited):
    report = edited("three-mistakes")
    assert "sigma = M / S" in said(report.notes, "giveaways")


def test_a_step_that_reads_only_givens_counts_as_one(edited):
    report = edited("stated-stress", ("M_allow: s * S", "M_allow: A * h * sigma"))
    assert report.passed  # Three factors are more than one proportion.
    report = edited("stated-stress", ("M_allow: s * S", "Z: b * h**2\n  M_allow: Z * sigma"))
    assert "M_allow = sigma × Z" in said(report.failures, "giveaways")


def test_a_coincidence_of_the_givens_is_no_giveaway(edited):
    # M_allow is M × s / sigma only in the draws, one in seven, that have k = 1.
    report = edited("stated-stress", ("params: {", "params: {k: 1 to 7, "), ("s * S", "s * S * k**2"))
    assert not said((*report.failures, *report.notes), "giveaways")


def test_coefficients_are_read_from_print():
    printed = typeset_polynomial([-12.5, 1, 0, -0.25], Symbol("x"), 4)
    assert coefficients((printed,)) == {0: 12.5, 1: 1, 3: 0.25}


@pytest.mark.parametrize(("step", "peak"), [("M_B", "hogging moment"), ("V_max | N", "shear")])
def test_each_peak_is_looked_for(edited, step, peak):
    report = edited("rubric-misses-peak", ("    rubric:\n", "    rubric:\n" + SAGGING), (step, "L"))
    assert [f"misses the greatest {peak}:" in each.message for each in report.failures] == [True]


def test_a_shared_slope_that_is_one_step_from_the_givens_still_gives_a_reaction_away(tmp_path):
    """Right of the force the slope of M is R_A − P."""
    (tmp_path / "span.yaml").write_text(
        "title: Span\nparams: {L: 4 to 8 m by 0.1, a: 1 to 1.7 m by 0.1, P: 4 to 30 kN by 0.5}\n"
        "model: {beam: {length: L, points: {A: 0, B: a, C: L}, loads: [{type: point, at: a, force: P}],\n"
        "  supports: [{type: pin, at: 0}, {type: roller, at: L}]}}\nsteps: {statics: {use: beam-statics}}\n"
        "parts: [{ask: R_A, about: the reaction, kind: numeric}, {ask: M_2, about: the moment}]"
    )
    (report,) = check([tmp_path / "span.yaml"], samples=30, units="si", figures=False, jobs=1).reports
    assert "R_A = |the x^1 term of M_2 − P|" in said(report.failures, "giveaways")
