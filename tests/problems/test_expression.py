"""Formulas mean what they mean in Python, which is the oracle here."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from quizgen.formulas.evaluate import compile_formula
from quizgen.formulas.parse import parse
from quizgen.formulas.polynomial import Polynomial
from quizgen.formulas.typeset import typeset
from quizgen.text.plain import plain

VALUES = {"a": 1.7, "b": 0.6, "c": 3.1}
FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from([" + ", " - ", " * ", " / "]), inner).map("".join),
        inner.map("({})".format),
        inner.map("-{}".format),
        inner.map("({})**2".format),
        inner.map("sqrt(abs({}))".format),
    ),
    max_leaves=8,
)


@given(FORMULAS)
def test_precedence(formula):
    try:
        expected = eval(formula, {"sqrt": math.sqrt}, VALUES)
    except ZeroDivisionError:
        assume(False)
    assume(abs(expected) < 1e9)
    assert compile_formula(parse(formula))(VALUES) == pytest.approx(expected, rel=1e-9, abs=1e-6)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("2^3^2", 512), ("-2**2", -4), ("5.8 kN/m * 4 m", 23200), ("12 in / 1 ft", 1), ("1 < 2 <= 2", True)],
)
def test_value(formula, expected):
    assert compile_formula(parse(formula))({}) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a * (b + c)", "a(b + c)"),
        ("-(a + b)", "−(a + b)"),
        ("a * -b", "a(−b)"),
        ("(-a)**2", "(−a)²"),
        ("-3 kN * 2 m", "−(3 kN)(2 m)"),
        ("2 * (a / b)", "2 × a/b"),
    ],
)
def test_brackets_that_matter_are_printed(formula, expected):
    assert plain(typeset(parse(formula))) == expected


def test_crossings_leave_out_a_touch():
    cubic = Polynomial((-1.0, 1.0)) * Polynomial((-3.0, 1.0)) ** 2
    assert cubic.crossings(0, 5) == pytest.approx([1])
