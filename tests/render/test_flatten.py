import pytest

from quizgen.text import tree as t
from quizgen.text.flatten import Run, flatten, inline_fractions

A, B, C = map(t.Symbol, "abc")
PLUS, TWO = t.Operator("+"), t.Number("2")


def line(text):
    return "".join(run.text for run in flatten(text)).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("node", "expected"),
    [
        (t.Fraction(t.Row((A, B)), TWO), "ab/2"),
        (t.Fraction(t.Row((A, PLUS, B)), C), "(a + b)/c"),
        (t.Fraction(A, t.Row((TWO, B))), "a/(2b)"),
        (t.Fraction(A, t.Number("2×10⁶")), "a/(2×106)"),
        (t.Row((A, PLUS, t.Fraction(B, C))), "a + b/c"),
    ],
)
def test_a_fraction_in_a_sentence_gets_the_brackets_that_keep_its_meaning(node, expected):
    assert line(inline_fractions((node,))) == expected


@pytest.mark.parametrize(
    "node",
    [
        t.Row((t.Fraction(A, B), C)),
        t.Row((t.Fraction(A, B), t.Operator("×"), C)),
        t.Fraction(A, t.Fraction(B, C)),
        t.Fraction(A, t.Number("5", "kN/m")),
        t.Power(t.Fence(t.Fraction(A, B)), TWO),
    ],
)
def test_a_fraction_that_a_slash_would_make_ambiguous_stays_stacked(node):
    assert inline_fractions((node,)) == (node,)


def test_brackets_around_brackets_are_square():
    inner = t.Fence(t.Row((A, PLUS, B)))
    middle = t.Fence(t.Row((TWO, inner, PLUS, C)))
    assert line(t.Fence(t.Row((A, middle)))) == "(a[2(a + b) + c])"


def test_an_exponent_stands_over_a_short_subscript_only():
    assert flatten(t.Power(t.Symbol("x", "0"), TWO))[1] == Run("0", "roman", "under")
    assert flatten(t.Power(t.Symbol("d", "bar"), TWO))[1] == Run("bar", "roman", "sub")
