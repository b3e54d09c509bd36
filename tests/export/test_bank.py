"""The whole bank in every format: 2 variants a pool, or 20 with QUIZGEN_FULL=1."""

import os
from functools import cache

import pytest

from quizgen.exams.assemble import draw_pool
from quizgen.exams.spec import bank_exam
from quizgen.export.exporter import export
from tests.export.harness import READERS, check_content, check_grading, matched, target, validate

FULL = os.environ.get("QUIZGEN_FULL") == "1"
VARIANTS, SEED = (20 if FULL else 2), 5
CASES = [(form, units) for units in ("si", "us") for form in READERS]
if not FULL:
    CASES = [("moodle", "si"), ("qti21", "si"), ("moodle", "us"), ("canvas", "us")]


@pytest.fixture(scope="module", params=CASES, ids="-".join)
def exported(request, tmp_path_factory):
    form, units = request.param
    out = target(tmp_path_factory.mktemp(form), form)
    export(format=form, out=out, whole_bank=True, variants=VARIANTS, seed=SEED, units=units)
    return form, out, drawn(units)


@cache
def drawn(units):
    exam = bank_exam(units=units)
    assert len(exam.slots) == len(exam.bank.entries())
    return [draw_pool(exam, SEED, index, VARIANTS) for index in range(len(exam.slots))]


def test_the_bank_reads_back_whole_and_grades_as_quizgen_does(exported):
    form, out, slots = exported
    pools = READERS[form](out)
    for read, question, items in matched(slots, pools):
        check_content(read, question, items)
        check_grading(read, items, form)
    assert sum(pool.points for pool in pools) == pytest.approx(
        sum(slot[0].points for slot in slots), abs=1e-2
    )
    if form != "moodle":
        validate(out, form)
