import csv
import io

import pytest

from quizgen.errors import InputError
from tests.grading.exams import MIXED, RIGHT, choice, exam, numeric, paper


@pytest.fixture
def sit(run):
    """The result of one student on K7Q2, who is right but for the answers given."""

    def sit(answers, base=RIGHT, **options):
        cells, text = base | answers, io.StringIO()
        csv.writer(text).writerows([["student_id", "variant", *cells], ["001", "K7Q2", *cells.values()]])
        return run(text.getvalue(), **options).results[0]

    return sit


def outcome(result, number):
    return next(each for each in result.outcomes if each.item.number == number)


@pytest.mark.parametrize(
    ("answers", "score"),
    [
        ({}, 12),
        ({"1a": "20,0", "1b": "10000 kPa", "2": "b", "3": "(A)", "4a": "true", "4b": "FALSE"}, 12),
        ({"1a": "2x10^4 N m", "1b": "1e7 Pa", "5": "3/3"}, 12),
        ({"1a": "20.4", "1b": "9.8"}, 12),
        ({"1a": "20.401"}, 10),
        ({"1b": "9.799"}, 10),
        ({"1a": "−20"}, 10),
        ({"1a": "", "2": "-"}, 9),
        ({"2": "A", "4a": "F"}, 10),
        ({"3": "B"}, 10),
        ({"5": "1,5"}, 10.5),
        ({"5": "0"}, 9),
    ],
)
def test_plain_scoring(sit, answers, score):
    result = sit(answers)
    assert (result.score, result.max_score, result.status) == (score, 12, "final")


@pytest.mark.parametrize(
    ("number", "cell", "pending"),
    [
        ("1a", "20,000", 2),
        ("1a", "20 kN", 2),
        ("1a", "twenty", 2),
        ("1a", "?20", 2),
        ("2", "BD", 1),
        ("2", "E", 1),
        ("2", "2", 1),
        ("4a", "yes", 1),
        ("4a", "A", 1),
        ("5", "", 3),
        ("5", "3.5", 3),
        ("5", "-1", 3),
        ("5", "2/5", 3),
    ],
)
def test_what_is_unsure_earns_nothing_yet_and_is_never_penalised(sit, number, cell, pending):
    result = sit({number: cell}, negative=1)
    assert (result.status, result.score, result.pending) == ("provisional", 12 - pending, pending)


@pytest.mark.parametrize(
    ("number", "cell", "mistakes"),
    [
        ("1a", "80", ("cantilever-moment",)),
        ("1a", "79000 N·m", ("cantilever-moment",)),
        ("1a", "70", ()),
        ("1b", "30", ("full-depth", "wrong-axis")),
        ("2", "C", ("wrong-axis",)),
    ],
)
def test_diagnosis(sit, number, cell, mistakes):
    assert outcome(sit({number: cell}), number).mistakes == mistakes


@pytest.mark.parametrize(
    ("answers", "score"),
    [
        ({"1b": "20"}, 10.5),  # one named mistake
        ({"1b": "30"}, 10),  # two
        ({"1b": "17"}, 10),  # none
        ({"3": "B"}, 10.5),  # half of the pair
        ({"3": "C"}, 10.5),
        ({"3": "D"}, 10),
        ({"2": "A"}, 11),  # Every wrong option has a named mistake, so a guess would earn it.
    ],
)
def test_partial_credit(sit, answers, score):
    assert sit(answers, partial=0.25).score == score


@pytest.mark.parametrize(
    ("answers", "score"),
    [
        ({"2": "A"}, 10.75),
        ({"3": "D"}, 9.5),
        ({"4a": "F"}, 10.75),
        ({"2": ""}, 11),
        ({"1a": "3"}, 10),
        ({"1a": "", "1b": "", "2": "A", "3": "D", "4a": "F", "4b": "T", "5": "0"}, 0),
    ],
)
def test_negative_marking_spares_blanks_and_numbers_and_stops_at_zero(sit, answers, score):
    assert sit(answers, negative=0.25).score == score


@pytest.mark.parametrize(
    ("moment", "stress", "points"),
    [
        ("26", "13", 1.5),
        ("26000 N m", "13.26", 1.5),
        ("26", "13.3", 0),
        ("-20", "-10", 1.5),
        ("26", "10", 2),  # right in itself
        ("20.4", "10.4", 0),  # Tolerances do not add up after a right answer.
        ("0", "0", 0),
        ("", "13", 0),
        ("?26", "13", 0),
        ("2000", "1000", 0),
        ("0.2", "0.1", 0),
        ("20000", "10000", 1.5),  # as far off, but a named mistake
    ],
)
def test_follow_through(sit, moment, stress, points):
    assert outcome(sit({"1a": moment, "1b": stress}, follow_through=0.75), "1b").points == points


def test_follow_through_is_off_by_default_but_a_carried_mistake_counts_once(sit):
    result = sit({"1a": "80", "1b": "40"})
    assert result.score == 8
    assert [name for each in result.outcomes for name in each.own_mistakes] == ["cantilever-moment"]


def test_the_better_of_follow_through_and_partial_credit_counts(sit):
    assert sit({"1a": "80", "1b": "40"}, partial=0.5, follow_through=1).score == 11
    assert sit({"1a": "80", "1b": "40"}, partial=0.5, follow_through=0.25).score == 10


def test_a_negative_inertia_is_not_followed(sit):
    follow = ["/", 1e-3, ["item", "1a", 0]]
    items = [numeric("1a", "tee", 100, "mm⁴"), numeric("1b", "tee", 10, "MPa", follow=follow)]
    options = {"base": {}, "exam": exam(paper("K7Q2", items)), "follow_through": 1}
    assert sit({"1a": "50", "1b": "20"}, **options).score == 2
    assert sit({"1a": "-50", "1b": "-20"}, **options).score == 0


def test_follow_through_from_one_choice_to_the_next(sit):
    items = [choice("1a", "tee", "A"), choice("1b", "tee", "D", follow=["abs", ["item", "1a", 0]])]
    options = {"base": {}, "exam": exam(paper("K7Q2", items)), "follow_through": 1}
    assert sit({"1a": "B", "1b": "A"}, **options).score == 1  # 10 MPa both times
    assert sit({"1a": "B", "1b": "B"}, **options).score == 0


def test_a_flag_overrides_the_corrections_file_which_overrides_the_exam(sit):
    record, file = MIXED | {"scoring": {"partial": 0.5}}, "scoring: {partial: 25%}"
    assert sit({"1b": "20"}, exam=record).score == 11
    assert sit({"1b": "20"}, exam=record, corrections=file).score == 10.5
    assert sit({"1b": "20"}, exam=record, corrections=file, partial=0).score == 10
    with pytest.raises(InputError, match="share from 0 to 1"):
        sit({}, partial=50)
