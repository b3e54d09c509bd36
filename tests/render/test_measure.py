import re

import pytest

from quizgen.documents import Document, Paragraph
from quizgen.render.document import document_pdf
from quizgen.render.measure import break_sides, font_covers, width
from quizgen.text import tree as t
from quizgen.text.plain import plain
from tests.render.samples import long_sum, place_of

TWO = t.Number("2")
WIDE = {
    "sum": long_sum(9),
    "fraction": t.Fraction(long_sum(5), long_sum(4)),
    "root": t.Root(t.Fraction(long_sum(6), TWO)),
    "product": t.Row(
        (TWO, t.Power(t.Fence(long_sum(6)), TWO), t.Operator("−"), t.Fraction(long_sum(5), TWO))
    ),
}


@pytest.mark.parametrize("side", WIDE.values(), ids=WIDE)
def test_a_wide_side_breaks_into_lines_that_fit_and_lose_no_term(side):
    lines = break_sides((t.Symbol("q"), side, t.Number("5", "mm")), 120)
    assert max(map(width, lines)) <= 120
    text = "".join(map(plain, lines))
    assert re.findall(r"7\d{3}|[+−]", text) == re.findall(r"7\d{3}|[+−]", plain(side))
    assert text.count("=") == 3


def test_breaking_keeps_the_value():
    def total(first):
        return t.Row(tuple(n for k in range(12) for n in (t.Operator("−"), t.Number(str(first + k))))[1:])

    side = t.Row(
        (t.Number("9000"), t.Operator("−"), t.Fraction(total(1000), total(3000)), t.Operator("×"), TWO)
    )
    lines = break_sides((side,), 60)
    assert len(lines) > 3
    text = "".join(map(plain, lines)).translate(str.maketrans("[]−×\u00a0=", "()-*  "))
    assert eval(text) == pytest.approx(9000 - (1000 - 11066) / (3000 - 33066) * 2)


def test_short_sides_share_a_line():
    assert len(break_sides((t.Symbol("q"), long_sum(1), TWO), 120)) == 1


def test_the_estimated_width_is_the_printed_one(engine):
    text = (long_sum(2), " and ", t.Fraction(t.symbol("sigma_max"), t.Number("12.5", "kN·m")), " ")
    _, left, _ = place_of(document_pdf(Document("T", "", (Paragraph((*text, "Z")),)), engine=engine), "Z")
    assert left - 20 == pytest.approx(width(text), rel=0.03)


def test_only_other_scripts_call_for_the_system_fonts():
    assert font_covers("σ = 5 kN·m × 10 − Müller\n")
    assert not font_covers("李明")
