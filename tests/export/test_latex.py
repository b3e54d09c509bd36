import pytest

from quizgen.text import tree as t
from quizgen.text.latex import latex

X, TWO = t.Symbol("x"), t.Number("2")


@pytest.mark.parametrize(
    ("node", "expected"),
    [
        (t.symbol("y_bar_1"), r"\bar{y}_{1}"),
        (t.symbol("EI"), r"\mathit{EI}"),
        (t.Power(t.symbol("A_prime"), TWO), r"{A'}^{2}"),
        (t.Power(t.Number("1.5×10³"), TWO), r"{1.5\times 10^{3}}^{2}"),
        (t.Number("−1.2×10⁻³", "kN·m"), r"-1.2\times 10^{-3}\,\text{kN}{\cdot}\text{m}"),
        (t.Number("161", "×10⁶ mm⁴"), r"161{\times}10^{6}\,\text{mm}^{4}"),
        (t.Number("5", "%"), r"5\%"),
        (t.Row((t.Operator("−", True), TWO, X, t.Operator("<"), X)), r"{-}2\,x\lt x"),
        (t.Fence(t.Root(X, "3"), "[]"), r"\left\lbrack \sqrt[3]{x}\right\rbrack "),
        (t.Word("a}#~\\b"), r"\text{a}\rbrace \#{\sim}\backslash \text{b}"),
    ],
)
def test_latex(node, expected):
    assert latex(node) == expected
