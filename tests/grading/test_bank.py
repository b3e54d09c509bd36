"""Every problem of the bank, asked for numbers: set QUIZGEN_FULL=1."""

import os

import pytest

from quizgen.build import build
from quizgen.exams.record.read import read_record
from quizgen.exams.variant import Scoring
from quizgen.grading.scoring.paper import score_paper
from quizgen.resources import PROBLEM_BANK

pytestmark = pytest.mark.skipif(not os.environ.get("QUIZGEN_FULL"), reason="set QUIZGEN_FULL=1")


@pytest.fixture(scope="module", params=["si", "us"])
def papers(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("bank")
    names = [
        path.stem for path in PROBLEM_BANK.glob("*/*.yaml") if path.parent.name not in ("exams", "steps")
    ]
    (folder / "exam.yaml").write_text(f"kind: numeric\nquestions: [{', '.join(sorted(names))}]\n")
    build(folder / "exam.yaml", variants=2, seed=1, units=request.param, out=folder, no_pdf=True, jobs=1)
    return read_record(folder / "exam.json").variants


def outcomes(paper, answers):
    return {each.item.number: each for each in score_paper(paper, answers, Scoring(follow_through=1), {})}


def test_the_key_as_printed_is_right_and_each_named_mistake_is_diagnosed(papers):
    for paper in papers:
        for item in (item for item in paper.items if item.kind == "numeric"):
            assert outcomes(paper, {item.number: item.key})[item.number].status == "right", item.problem
            for wrong in item.wrong_values:
                found = outcomes(paper, {item.number: repr(wrong.value)})[item.number]
                assert found.status == "wrong" and found.mistakes, (item.problem, wrong)


def test_a_mistake_made_once_is_followed_through(papers):
    """A later part's wrong value comes from the problem's steps, not from its follow-through formula."""
    followed = 0
    for paper in papers:
        numeric = [item for item in paper.items if item.kind == "numeric"]
        right = {item.number: repr(item.answer.values[0]) for item in numeric}
        for name in {w.mistakes for item in numeric for w in item.wrong_values if len(w.mistakes) == 1}:
            made = {i.number: repr(w.value) for i in numeric for w in i.wrong_values if w.mistakes == name}
            followed += sum(each.status == "follow" for each in outcomes(paper, right | made).values())
    assert followed >= 10
