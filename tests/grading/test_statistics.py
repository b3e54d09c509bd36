"""The statistics, against the standard library and SciPy on points that the test itself deals out."""

import math
import random
import statistics

import numpy as np
import pytest
from scipy import stats

from quizgen.grading.scoring.statistics import alpha
from tests.grading.exams import FULL, HEADER, choice, exam, paper, truefalse

PROBLEMS = ["dam", "tee", "shaft", "box", "strips"]
# The same problems in opposite orders, so that pooling by number would go wrong.
SHUFFLED = exam(
    *(
        paper(code, [choice(str(number), name, "A") for number, name in enumerate(order, 1)])
        for code, order in (("K7Q2", PROBLEMS), ("M3XA", PROBLEMS[::-1]))
    )
)


@pytest.fixture
def dealt(run):
    rng = random.Random(3)
    points = [[int(rng.gauss(skill, 1) > k / 3 - 1) for k in range(5)] for skill in np.linspace(-2, 2, 61)]
    table = "id,variant,1,2,3,4,5\n"
    for index, row in enumerate(points):
        code, order = ("M3XA", row[::-1]) if index % 2 else ("K7Q2", row)
        table += f"{index + 1},{code},{','.join('BA'[each] for each in order)}\n"
    return points, run(table, exam=SHUFFLED).statistics


def test_summary_and_reliability(dealt):
    points, found = dealt
    percents = [20 * sum(row) for row in points]
    expected = (statistics.mean(percents), statistics.median(percents), statistics.stdev(percents))
    assert (found.mean, found.median, found.deviation) == pytest.approx(expected)
    # Kuder and Richardson's formula 20, which alpha equals for items scored 0 or 1.
    shares = [statistics.mean(column) for column in zip(*points, strict=True)]
    kr20 = 5 / 4 * (1 - sum(p * (1 - p) for p in shares) / statistics.pvariance(map(sum, points)))
    assert found.reliability == pytest.approx(kr20)
    assert found.standard_error == pytest.approx(expected[2] * math.sqrt(1 - kr20))


def test_problems_are_pooled_across_variants(dealt):
    points, found = dealt
    assert [each.problem for each in found.problems] == PROBLEMS
    for k, each in enumerate(found.problems):
        own = [row[k] for row in points]
        correlation = stats.pearsonr(own, [sum(row) - row[k] for row in points])
        assert (each.students, each.difficulty) == (61, pytest.approx(statistics.mean(own)))
        assert each.discrimination == pytest.approx(correlation.statistic)
        assert each.interval == pytest.approx(tuple(correlation.confidence_interval()), abs=1e-6)


def test_variant_means(dealt):
    points, found = dealt
    for each, theirs in zip(found.variants, (points[::2], points[1::2]), strict=True):
        percents = [20 * sum(row) for row in theirs]
        assert (each.mean, each.error) == pytest.approx((statistics.mean(percents), stats.sem(percents)))


def test_alpha_where_each_paper_draws_some_of_the_problems():
    """Parallel problems that correlate by 0.5 have, four to a paper, a reliability of 0.8."""
    rng = np.random.default_rng(1)
    points = rng.normal(size=(6000, 1)) + rng.normal(size=(6000, 8)) + np.arange(8)
    points[rng.random(points.shape).argsort(axis=1) < 4] = np.nan
    assert alpha(points) == pytest.approx(0.8, abs=0.015)


def test_a_rate_is_among_those_who_were_offered_the_mistake(run):
    record = exam(
        paper("K7Q2", [choice("1", "dam", "A"), choice("2", "box", "A")]),
        paper("M3XA", [truefalse("1", "tee", "T"), truefalse("2", "strips", "T")]),
    )
    # B is full-depth and C is wrong-axis. D is both at once, and so counts as neither.
    cells = ["K7Q2,B,B", "K7Q2,C,B", "K7Q2,D,A", "K7Q2,A,A", "K7Q2,,", "K7Q2,AB,AB", "M3XA,T,F", "M3XA,F,F"]
    table = "id,variant,1,2\n" + "".join(f"{n + 1},{row}\n" for n, row in enumerate(cells))
    first, second = run(table, exam=record).statistics.misconceptions
    assert (first.name, first.made, first.offered) == ("full-depth", 2, 5)
    assert first.problems == {"box": 2, "dam": 1}
    assert (second.name, second.rate) == ("wrong-axis", 0.2)
    assert second.interval == pytest.approx(tuple(stats.binomtest(1, 5).proportion_ci(method="wilson")), 1e-6)


def test_answers_under_review_do_not_count_as_wrong(run):
    found = run(f"{HEADER}001,{FULL}\n002,K7Q2,20,1,BD,A,T,F,\n").statistics
    shown = {each.problem: (each.students, each.difficulty) for each in found.problems}
    assert (shown["dam"], shown["profile"], shown["joist"]) == ((1, 1), (1, 1), (2, 0.75))
    assert [(each.part, each.difficulty) for each in found.problems[0].parts] == [("a", 1), ("b", 0.5)]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("students", [1, 4, 12])
def test_no_figure_comes_from_too_few_students_or_no_spread(run, students):
    found = run(HEADER + "".join(f"{n + 1},{FULL}\n" for n in range(students))).statistics
    assert (found.mean, found.reliability) == (100, None)
    assert {each.discrimination for each in found.problems} == {None}
