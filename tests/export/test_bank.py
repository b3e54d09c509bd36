"""The whole bank in every format: 2 variants a pool, or 20 in both systems of units with QUIZGEN_FULL=1."""

import pytest

from quizgen.export.exporter import export
from tests.export import harness as h

CASES = [("moodle", "si"), ("qti21", "si"), ("moodle", "us"), ("canvas", "us")]
CASES += [("canvas", "si"), ("qti21", "us")] if h.FULL else []


@pytest.fixture(scope="module", params=CASES, ids="-".join)
def exported(request, tmp_path_factory):
    form, units = request.param
    out = h.target(tmp_path_factory.mktemp(form), form)
    result = export(
        format=form, out=out, whole_bank=True, variants=h.BANK_VARIANTS, seed=h.BANK_SEED, units=units, jobs=1
    )
    print(*result.summary)
    return form, out, h.bank_pools(units)


def test_the_bank_reads_back_whole_and_grades_as_quizgen_does(exported):
    form, out, slots = exported
    pools = h.READERS[form](out)
    for read, question, items in h.matched(slots, pools):
        h.check_content(read, question, items)
        h.check_grading(read, items, form)
    worth = sum(slot[0].points for slot in slots)
    assert sum(pool.points for pool in pools) == pytest.approx(worth, abs=1e-2)
    if form != "moodle":
        h.validate(out, form)
