"""Plain text reads as it would be written on one line, and means what the typeset formula does."""

import pytest

from quizgen.text import tree as t
from quizgen.text.plain import from_plain, plain

W, L, X, TWO = t.Symbol("w"), t.Symbol("L"), t.Symbol("x"), t.Number("2")
WIDTH, DEPTH = t.Number("140", "mm"), t.Number("240", "mm")
LEFT = t.Row((L, t.Operator("−"), X))


@pytest.mark.parametrize(
    ("node", "text"),
    [
        (
            t.Fraction(t.Row((t.Fence(WIDTH), t.Power(t.Fence(DEPTH), t.Number("3")))), t.Number("12")),
            "(140 mm)(240 mm)³/12",
        ),
        (t.Power(DEPTH, TWO), "(240 mm)²"),
        (t.Power(t.Fraction(X, L), TWO), "(x/L)²"),
        (t.Power(L, t.Number("−1")), "L⁻¹"),
        (t.Power(L, t.Number("1.5")), "L^1.5"),
        (t.Power(L, t.Fraction(t.Number("1"), TWO)), "L^(1/2)"),
        (t.Fraction(LEFT, TWO), "(L − x)/2"),
        (t.Fraction(t.Row((W, t.Fence(LEFT))), t.Row((TWO, L))), "w(L − x)/(2 L)"),
        (t.Fraction(t.Fraction(W, L), TWO), "(w/L)/2"),
        (t.Row((t.Fraction(W, TWO), t.Fence(LEFT))), "(w/2)(L − x)"),
        (t.Row((t.Fraction(W, TWO), t.Operator("+"), X)), "w/2 + x"),
    ],
)
def test_brackets_stand_only_where_they_are_needed(node, text):
    assert plain(node) == text


def test_a_power_is_not_taken_into_a_subscript():
    assert from_plain("A_1 d_1² in my_file") == (t.Symbol("A", "1"), " ", t.Symbol("d", "1"), "² in my_file")


def test_a_unit_is_not_taken_for_a_symbol():
    assert from_plain("It gives c = 1 m + 2 m = 3 m.") == ("It gives ", t.Symbol("c"), " = 1 m + 2 m = 3 m.")
