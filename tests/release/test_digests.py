"""A seed gives the same questions and pages until someone changes them on purpose."""

import json

import pytest

from quizgen.render.engine import choose_engine
from tests.release import digests

STORED = json.loads(digests.FILE.read_text())
ADVICE = "Seeds no longer give what they gave. If that is meant, run: python -m tests.release.digests"


def test_the_digests_cover_the_bundled_problems_and_exams():
    assert sorted(STORED["problems"]) == sorted(digests.BANK.paths), ADVICE
    assert sorted({key.split()[0] for key in STORED["exams"]}) == digests.EXAMS, ADVICE


@pytest.mark.parametrize("name", STORED["problems"])
def test_a_problem_draws_what_it_drew(name):
    assert digests.problem_digest(name) == STORED["problems"][name], ADVICE


@pytest.mark.parametrize("key", STORED["exams"])
def test_an_exam_prints_what_it_printed(key):
    name, engine = key.split()
    if choose_engine(engine, lambda message: None) != engine:
        pytest.skip("WeasyPrint cannot load here: Pango is missing")
    assert digests.exam_digests(name, engine) == STORED["exams"][key], ADVICE


def test_one_extra_random_draw_changes_a_digest(monkeypatch):
    def stream_after_one_draw(*key, make=digests.Stream):
        stream = make(*key)
        stream.below(2)
        return stream

    before = digests.problem_digest("dam-planks")
    monkeypatch.setattr(digests, "Stream", stream_after_one_draw)
    assert digests.problem_digest("dam-planks") != before
