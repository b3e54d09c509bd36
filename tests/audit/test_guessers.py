import ast
from pathlib import Path

import pytest

import quizgen.audit
from quizgen.audit.guessers import guesses
from tests.audit.items import diagrams, numbers, statement, words

PAIR = "one of a ± or ×10ⁿ pair"


@pytest.mark.parametrize(
    ("options", "guesser", "picks"),
    [
        (("7.13", "1.27", "9.41", "3.33"), "position C", [2]),
        (("7.13", "1.27", "9.41", "3.33"), "rank 1 from the smallest", [1]),
        (("7.13", "1.27", "9.41", "3.33"), "rank 3 from the smallest", [0]),
        (("1.00", "9.00", "30.0", "100"), "nearest the mean", [2]),  # the mean is 35
        (("1.00", "9.00", "30.0", "100"), "nearest the log mean", [1]),  # the geometric mean is 12.8
        (("1.00", "2.00", "3.00", "4.00"), "nearest the mean", [1, 2]),
        (("0.823", "2.47", "4.94", "6.11"), "hub of simple ratios", [0, 1, 2]),
        (("0.823", "2.47", "17.1", "29.6"), "hub of simple ratios", [1]),  # a third, and twelve times
        (("1.13", "1.57", "2.03", "2.71"), "hub of simple ratios", [0, 1, 2, 3]),
        (("-2.47", "1.13", "2.47", "7.00"), PAIR, [0, 2]),
        (("0.247", "1.13", "7.00", "247"), PAIR, [0, 3]),
        (("1.13", "2.50", "300", "412"), "roundest", [2]),
        (("1.13", "2.25", "3.17", "4.12"), "roundest", [1]),
        (("0.812", "1.13", "22.5", "317"), "longest", [0]),
        (("0.812", "1.13", "22.5", "317"), "shortest", [3]),
    ],
)
def test_a_guesser_picks_among_numbers(options, guesser, picks):
    assert guesses(numbers(*options).options)[guesser] == picks


def test_each_value_of_a_pair_is_ranked_and_a_repeated_one_is_a_cue():
    picks = guesses(numbers(("1.13", "8.11"), ("1.13", "5.27"), ("2.71", "8.11"), ("3.19", "6.43")).options)
    assert picks["rank 1 from the smallest (value 1)"] == [0, 1]
    assert picks["rank 1 from the smallest (value 2)"] == [1]
    assert picks["most shared elements"] == [0]


def test_the_option_that_converges_shares_the_most_words():
    item = words("top tension", "top compression", "bottom compression", "top shear")
    assert guesses(item.options)["most shared elements"] == [1]


def test_diagrams_are_compared_by_shape():
    picks = guesses(diagrams([0, 1, 1, 0], [0, -1, -1, 0], [0, 1, 0.5, 0], [1, 1, 1, 0]).options)
    assert picks[PAIR] == [0, 1]
    assert picks["nearest the mean"] == [2]  # the mean is 0.25, 0.5, 0.375, 0
    assert picks["most shared elements"] == [0]
    assert "longest" not in picks


def test_a_statement_is_guessed_true_or_false():
    assert guesses(statement(True).options) == {"always true": [0], "always false": [1]}


def test_the_audit_takes_nothing_from_the_code_that_chooses_options():
    for path in Path(quizgen.audit.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                imported = {f"{node.module}.{alias.name}" for alias in node.names}
                engine = {name for name in imported if ".problems.fair" in name or ".problems.items" in name}
                assert engine <= {"quizgen.questions.context.Asking"}
