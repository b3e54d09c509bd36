"""Sample questions of every kind, and helpers that read PDFs back."""

from dataclasses import replace

import numpy as np
import pypdfium2 as pdfium

from quizgen.documents import Step, Table
from quizgen.exams.variant import Variant
from quizgen.figures.spec import Figure
from quizgen.questions.question import Answer, Criterion, Item, Option, Question, WrongValue
from quizgen.text import tree as t

PLUS = t.Operator("+")


def figure(word, width=110, height=40):
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}"><rect x="1" y="1" width="{width - 2}" height="{height - 2}" '
        f'fill="none" stroke="black" stroke-width="0.3"/>'
        f'<text x="5" y="10" font-size="4" font-family="STIXGeneral">{word}</text></svg>'
    )
    return Figure(svg, f"A box marked {word}", width, height)


def quantity(digits, unit):
    return t.Fence(t.Number(digits, unit))


def long_sum(terms):
    products = [
        t.Row((quantity(f"{7001 + n}", "mm²"), t.Power(quantity("125", "mm"), t.Number("2"))))
        for n in range(terms)
    ]
    return t.Row(tuple(node for product in products for node in (PLUS, product))[1:])


def steps():
    q, span, two = t.Symbol("q"), t.Symbol("L"), t.Number("2")
    formula = t.Fraction(t.Row((q, t.Power(span, two))), t.Number("8"))
    numbers = t.Fraction(t.Row((quantity("5.8", "kN/m"), t.Power(quantity("4", "m"), two))), t.Number("8"))
    root = t.Root(t.Row((t.Power(t.Fence(t.Fraction(t.symbol("sigma_x"), two)), two), PLUS, t.symbol("tau"))))
    nested = t.Row(
        (t.Fraction(formula, t.Row((two, PLUS, formula))), PLUS, t.Root(q, "3"), PLUS, t.Root(span))
    )
    return (
        Step(
            "M",
            ("The moment peaks at midspan.",),
            t.symbol("M_max"),
            (formula, numbers, t.Number("11.6", "kN·m")),
        ),
        Step("note", ("This step only explains ", t.symbol("y_bar"), " and ", formula, " in words.")),
        Step("R", (), t.symbol("y_bar"), (root, nested, t.Number("161.3×10⁶", "mm⁴"))),
        Step("I", ("Add the parts.",), t.Symbol("I"), (q, long_sum(7), t.Number("3.25×10⁻³", "m⁴"))),
        Step(
            "c", ("Divide.",), t.Symbol("c"), (t.Root(t.Fraction(long_sum(6), two)), t.Number("88.8", "mm"))
        ),
    )


def slip(label):
    cubed = t.Fraction(t.Power(t.Fence(t.Number("240", "mm")), t.Number("3")), t.Number("3"))
    return (f"Step{label} gives ", t.symbol("I_web"), " = ", cubed, ".")


def choice(number, contents, right="B", figures=False):
    options = tuple(
        Option(
            label,
            () if figures else (content,),
            label == right,
            feedback="" if label == right else f"Slip{label} leads here.",
            figure=figure(content, 90, 30) if figures else None,
            slip=() if label == right else slip(label),
        )
        for label, content in zip("ABCDEF", contents, strict=False)
    )
    key = next(option.content for option in options if option.correct)
    return Item(
        number, "choice", 2, (("Find ", t.symbol("sigma_max"), "."),), key, options=options, steps=steps()[:1]
    )


def question(
    number, items, picture=None, stem="A timber joist spans between two walls and carries a floor. " * 3
):
    return Question(
        number, f"sample-{number}", "Secret method", (), 1, {}, ((stem,),), picture, tuple(items), "", True
    )


def variant(student=None):
    stresses = [t.Number(digits, "MPa") for digits in ("1.05", "2.10", "4.20", "12.6")]
    statements = [
        f"Statement {word} is rather too long to share a line with any of the others." for word in "WXYZ"
    ]
    pairs = [f"tension {a} MPa and compression {b} MPa" for a in (31, 62) for b in (47, 94)]
    truth = (Option("T", ("True",), False, feedback="It halves."), Option("F", ("False",), True))
    header = ((t.Symbol("y"), " (mm)"), (t.symbol("tau"), " (MPa)"))
    numeric = Item(
        "2a", "numeric", 1.5, (("Find ", t.Symbol("I"), "."),), (t.Number("777", "×10⁶ mm⁴"),), ("I",),
        Answer((777.2,), ("×10⁶ mm⁴",), (7.772e-4,)),
        wrong_values=(WrongValue(3108.8, ("base",), "That is about the base.", slip=slip("N")),),
        steps=steps(),
    )  # fmt: skip
    drawn = Item(
        "4", "open", 6, (("Tabulate and plot the stress.",),), ("A parabola.",),
        blank_table=Table(header, ((("0",), ()), (("50",), ()))),
        blank_figure=figure("BlankAxes"),
        model_table=Table(header, ((("0",), ("9.87",)), (("50",), ("6.54",)))),
        model_figure=figure("ModelPlot"),
        rubric=(Criterion(("Zero at both faces",), 2), Criterion(("Peak at the axis",), 4)),
    )  # fmt: skip
    statement = Item("2b", "truefalse", 1, (("The stress doubles.",),), ("False",), options=truth)
    questions = (
        replace(question(1, [choice("1", stresses)], figure("Beam")), solution_figures=(figure("Diagrams"),)),
        question(
            2,
            [numeric, statement, choice("2c", statements, "D"), choice("2d", pairs, "A")],
            figure("Tee", 55, 50),
        ),
        question(3, [choice("3", ["PlotP", "PlotQ", "PlotR", "PlotS"], "C", figures=True)]),
        question(4, [drawn]),
    )
    return Variant("K7Q2", student, questions)


def page_texts(pdf):
    """Each page's text without any white space, which engines place differently."""
    with pdfium.PdfDocument(pdf) as document:
        return ["".join(page.get_textpage().get_text_bounded().split()) for page in document]


def text_of(pdf):
    return "".join(page_texts(pdf))


def ink(pdf, scale=2):
    """Each page as an array that is true where it is dark."""
    with pdfium.PdfDocument(pdf) as document:
        return [np.asarray(page.render(scale=scale).to_pil().convert("L")) < 128 for page in document]


def in_side_margins(pdf):
    """The numbers of the pages with ink more than a millimetre outside the 170 mm of text."""
    found = []
    for number, page in enumerate(ink(pdf, scale=2), 1):
        margin = round((page.shape[1] - 172 * 2 * 72 / 25.4) / 2)
        if page[:, :margin].any() or page[:, -margin:].any():
            found.append(number)
    return found


def place_of(pdf, word):
    """The page, and millimetres from its left and top, at which `word` first starts."""
    with pdfium.PdfDocument(pdf) as document:
        for number, page in enumerate(document):
            text = page.get_textpage()
            if found := text.search(word, match_case=True).get_next():
                left, bottom, _, _ = text.get_charbox(found[0], loose=True)
                return number, left * 25.4 / 72, (page.get_height() - bottom) * 25.4 / 72
    raise AssertionError(f"{word} is not in the PDF")
