import re
from dataclasses import replace
from functools import cache

import numpy as np
import pypdfium2 as pdfium
import pytest

from quizgen.documents import Document, Heading, Paragraph, Step, Table
from quizgen.exams.variant import Scoring, Settings, Student, Variant
from quizgen.render import pages
from quizgen.render.document import document_pdf
from quizgen.render.engine import choose_engine
from quizgen.text import tree as t
from tests.render import samples
from tests.render.samples import in_side_margins, ink, page_texts, place_of, text_of

SETTINGS = Settings(title="Midterm 1", course="CE 201", date="3 March", instructions="Closed book.")
AWKWARD = r"""#let $x$ *a* _b_ @c \d <e> &amp; "f" [g] {{7*7}} {%h%} `i` // /* --- ~ 'j' ] = k"""


@cache
def pdf(kind, engine):
    variant = samples.variant()
    page = {
        "quiz": lambda: pages.quiz_page(variant, SETTINGS),
        "solutions": lambda: pages.solutions_page(variant, SETTINGS),
        "key": lambda: pages.key_page([pages.key_view(variant)], SETTINGS),
    }[kind]()
    return pages.page_pdf(kind, page, SETTINGS, engine=engine)


def quiz(questions, engine, settings=SETTINGS, student=None):
    page = pages.quiz_page(Variant("K7Q2", student, tuple(questions)), settings)
    return pages.page_pdf("quiz", page, settings, engine=engine)


def test_the_quiz_has_its_heading_and_every_page_its_footer(engine):
    texts = page_texts(pdf("quiz", engine))
    for words in (
        "CE201",
        "Midterm1",
        "3March",
        "16.5points",
        "Name",
        "StudentID",
        "Closedbook.",
        "within2%",
    ):
        assert words in texts[0]
    assert len(texts) > 1
    for number, text in enumerate(texts, 1):
        assert "VariantK7Q2" in text
        assert f"Page{number}of{len(texts)}" in text


def test_the_quiz_asks_everything_and_tells_nothing(engine):
    text = text_of(pdf("quiz", engine))
    assert "Ⓐ1.05MPaⒷ2.10MPaⒸ4.20MPaⒹ12.6MPa" in text
    for shown in ("inunitsof106mm4", "ⓉTrueⒻFalse", "BlankAxes", "PlotS"):
        assert shown in text
    for hidden in ("777", "Slip", "Secret", "ModelPlot", "9.87", "Peakat", "Diagrams", "midspan"):
        assert hidden not in text


def test_options_take_a_row_a_grid_or_a_list_as_their_length_allows(engine):
    def shape(words):
        places = [place_of(pdf("quiz", engine), word) for word in words]
        return tuple(1 + (np.diff(sorted(place[axis] for place in places)) > 2).sum() for axis in (2, 1))

    assert shape(["1.05", "2.10", "4.20", "12.6"]) == (1, 4)
    assert shape([f"tension {a} MPa and compression {b}" for a in (31, 62) for b in (47, 94)]) == (2, 2)
    assert shape([f"Statement {word}" for word in "WXYZ"]) == (4, 1)
    assert shape([f"Plot{letter}" for letter in "PQRS"]) == (2, 2)


def test_solutions_show_steps_answers_diagrams_and_why_options_are_wrong(engine):
    text = text_of(pdf("solutions", engine))
    for words in (
        "Themomentpeaksatmidspan.", "(5.8kN/m)(4m)2", "=11.6kN·m", "AnswerⒷ2.10MPa", "Ⓐ1.05MPa:SlipA",
        "AnswerFalse", "Thatisaboutthebase.", "Diagrams", "ModelPlot", "9.87", "Peakattheaxis",
    ):  # fmt: skip
        assert words in text
    assert "BlankAxes" not in text


def test_a_fraction_is_stacked(engine):
    document = Document(
        "T", "", (Step("", (), t.Symbol("x"), (t.Fraction(t.Number("111"), t.Number("999")),)),)
    )
    made = document_pdf(document, engine=engine)
    (_, x_above, y_above), (_, x_below, y_below) = place_of(made, "111"), place_of(made, "999")
    assert x_above == pytest.approx(x_below, abs=0.3)
    assert y_above < place_of(made, "=")[2] < y_below


def test_the_key_has_answers_model_answers_and_rubrics(engine):
    text = text_of(pdf("key", engine))
    for words in (
        "1Ⓑ2.10MPa",
        "2a777×106mm4±2%",
        "2bFalse",
        "2cⒹ",
        "3Ⓒ",
        "ModelanswerofvariantK7Q2",
        "ModelPlot",
        "9.87",
        "Zeroatbothfaces",
    ):
        assert words in text


@pytest.mark.parametrize("kind", ["quiz", "solutions", "key"])
def test_nothing_is_printed_in_the_side_margins(kind, engine):
    assert all(page.any() for page in ink(pdf(kind, engine)))
    assert in_side_margins(pdf(kind, engine)) == []


def test_a_word_longer_than_the_line_is_broken(engine):
    made = quiz([], engine, replace(SETTINGS, instructions="W" * 150))
    assert text_of(made).count("W") == 150
    assert in_side_margins(made) == []


def test_a_symbol_never_parts_from_its_subscript_or_its_value(engine):
    given = t.Row((t.Symbol("E", "J"), t.Operator("="), t.Number("7", "Z")))
    blocks = tuple(Paragraph(("i " * count, given)) for count in range(70, 86))
    with pdfium.PdfDocument(document_pdf(Document("T", "", blocks), engine=engine)) as document:
        text = document[0].get_textpage()
        starts, ends = (
            [text.get_charbox(n) for n in range(text.count_chars()) if text.get_text_range(n, 1) == letter]
            for letter in "EZ"
        )
    assert len(starts) == len(blocks)
    assert min(box[0] for box in starts) < 60 < 480 < max(box[0] for box in starts)  # Some wrap, some fit.
    assert [box[1] for box in starts] == pytest.approx([box[1] for box in ends], abs=1)


def test_parts_show_their_points_unless_the_heading_does(engine):
    even = samples.question(1, [samples.choice(f"1{letter}", "wxyz") for letter in "ab"])
    assert "4points,2foreachpart" in (text := text_of(quiz([even], engine)))
    assert "[" not in text
    assert "FindI.[1.5points]" in text_of(pdf("quiz", engine))


def test_a_result_that_an_earlier_part_worked_out_is_recalled(engine):
    first, second = (replace(samples.choice(f"1{letter}", "wxyz"), asks=("M",)) for letter in "ab")
    page = pages.solutions_page(Variant("K7Q2", None, (samples.question(1, [first, second]),)), SETTINGS)
    text = text_of(pages.page_pdf("solutions", page, SETTINGS, engine=engine))
    assert text.count("midspan") == 1
    assert "Fromtheworkingof1a,Mmax=11.6kN·m" in text


@pytest.mark.parametrize("kind", ["quiz", "solutions", "key"])
def test_both_engines_print_the_same_characters(kind):
    if choose_engine(None, lambda message: None) == "typst":
        pytest.skip("WeasyPrint cannot load here: Pango is missing")

    def characters(engine):
        text = re.sub(r"(Solutions·)?VariantK7Q2|Page\dof\d|Answerkey", "", text_of(pdf(kind, engine)))
        return sorted(filter(str.isalnum, text))  # Each engine draws tall brackets and roots in its own way.

    assert characters("typst") == characters("weasyprint")


def test_users_text_stays_text(engine):
    settings = replace(SETTINGS, title=AWKWARD, course=AWKWARD, instructions=AWKWARD + "\0\n\nNext")
    item = samples.choice(
        "1", [AWKWARD, t.Word(AWKWARD), t.Fraction(t.Number("1"), t.Word("#$]")), "Жук שלום"]
    )
    student = Student("#1", '"</b>$ Nguyễn')
    text = text_of(quiz([samples.question(1, [item], stem=AWKWARD)], engine, settings, student))
    assert text.count("".join(AWKWARD.split())) == 6
    assert text.count('"</b>$Nguyễn') == 2  # the name line and the footer
    assert "#$]" in text
    assert "Жук" in text
    assert set("שלום") <= set(text)


def test_no_question_is_split_from_its_figure_and_a_long_one_loses_nothing(engine):
    def tall(number, parts):
        items = [
            samples.choice(f"{number}{letter}", ["w", "x", "y", f"End{number}{letter}"]) for letter in parts
        ]
        return samples.question(
            number, items, samples.figure(f"Figure{number}", 100, 37 * number), f"Stem{number}"
        )

    letters = "abcdefghijklmnopqrstuvwx"
    made = quiz([tall(1, "ab"), tall(2, "ab"), tall(3, "ab"), tall(4, letters), tall(9, "ab")], engine)
    for number in (1, 2, 3, 4, 9):
        assert len({place_of(made, f"{word}{number}")[0] for word in ("Question ", "Stem", "Figure")}) == 1
    assert all(place_of(made, f"End4{letter}")[2] < 280 for letter in letters)


def page_filler(number):
    items = [samples.choice(f"{number}{letter}", ["w", "x", "y", f"End{letter}"]) for letter in "abcdefghij"]
    return samples.question(number, items, samples.figure("Figure", 100, 75))


def test_a_tall_question_breaks_between_parts_rather_than_leave_the_first_page_blank(engine):
    made = quiz([page_filler(1)], engine)
    assert [place_of(made, word)[0] for word in ("Question 1", "Figure", "Enda", "Endj")] == [0, 0, 0, 1]
    short = quiz([samples.question(1, [samples.choice("1", "wxyz")])], engine)
    assert place_of(made, "Question 1")[2] == pytest.approx(place_of(short, "Question 1")[2], abs=0.5)


def test_a_tall_question_starts_a_new_page_if_little_is_left_of_the_last(engine):
    short = replace(samples.question(1, [samples.choice("1", "wxyz")]), space=115)
    made = quiz([short, page_filler(2)], engine)
    assert [place_of(made, word)[0] for word in ("Question 2", "Figure", "Endj")] == [1, 1, 1]


def test_the_questions_on_a_page_share_what_is_left_of_it(engine):
    made = quiz(
        [samples.question(n, [samples.choice(str(n), "wxyz")], stem="Short.") for n in (1, 2, 3)], engine
    )
    tops = [place_of(made, f"Question {number}")[2] for number in (1, 2, 3)]
    foot = 297 - 18 + 7.5  # about where the words of a heading would be, if one followed
    assert np.diff([*tops, foot]) == pytest.approx([(foot - tops[0]) / 3] * 3, abs=3)


def test_working_space_is_left_and_a_question_may_set_its_own(engine):
    plain = [
        samples.question(number, [samples.choice(str(number), "wxyz")], stem="Short.") for number in (1, 2, 3)
    ]
    spaced = [plain[0], replace(plain[1], space=10), plain[2]]

    def gaps(made):
        return np.diff([place_of(made, f"Question {number}")[2] for number in (1, 2, 3)])

    added = gaps(quiz(spaced, engine, replace(SETTINGS, space=45))) - gaps(quiz(plain, engine))
    assert added[0] - added[1] == pytest.approx(45 - 10, abs=3)  # What is left of the page is shared.
    assert len(page_texts(quiz(plain[:1], engine, replace(SETTINGS, space=300)))) == 2


@pytest.mark.parametrize(("paper", "size"), [("a4", (210, 297)), ("letter", (215.9, 279.4))])
def test_a_sheet_fills_its_page_exactly(paper, size, engine):
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size[0]}mm" height="{size[1]}mm" '
        f'viewBox="0 0 {size[0]} {size[1]}"><circle cx="190" cy="260" r="2"/></svg>'
    )
    settings = replace(SETTINGS, paper=paper)
    made = pages.page_pdf(
        "sheet", pages.sheet_page(samples.variant(), settings, [svg] * 2), settings, engine=engine
    )
    images = ink(made, scale=5 * 25.4 / 72)
    assert len(images) == 2
    for image in images:
        rows, columns = np.nonzero(image)
        assert image.shape == pytest.approx((5 * size[1], 5 * size[0]), abs=1.5)
        assert ((columns.mean() + 0.5) / 5, (rows.mean() + 0.5) / 5) == pytest.approx((190, 260), abs=0.2)


def test_the_paper_says_that_answers_go_on_the_sheet_unless_all_are_marked_by_hand():
    variant = samples.variant()
    by_hand = tuple(
        replace(question, items=items)
        for question in variant.questions
        if (items := tuple(item for item in question.items if item.kind == "open"))
    )
    assert by_hand
    assert "on the answer sheet" in pages.quiz_page(variant, SETTINGS).front.instructions[0]
    assert pages.quiz_page(replace(variant, questions=by_hand), SETTINGS).front.instructions == (
        "Answer on this paper. Hand it in with the answer sheet, which is for the marker.",
        "Closed book.",
        "Do rough work in any free space on these pages.",
    )


def test_students_are_told_of_negative_marking():
    settings = replace(SETTINGS, scoring=Scoring(negative=0.25))
    assert "costs 25%" in pages.quiz_page(samples.variant(), settings).front.instructions[-1]
    assert "costs" not in pages.quiz_page(samples.variant(), SETTINGS).front.instructions[-1]


def test_a_practice_set_is_numbered_afresh_with_answers_at_the_back(engine):
    first = samples.variant().questions[0]
    front, *back = page_texts(pages.practice_pdf([first, first], SETTINGS, engine=engine))
    assert "Question2" in front
    assert "midspan" not in front
    assert "1Ⓑ2.10MPa2Ⓑ2.10MPa" in back[0]
    assert "".join(back).count("midspan") == 2


def test_a_short_table_is_not_split(engine):
    table = Table((("Head",),), tuple(((f"Row{number}.",),) for number in range(10)))
    blocks = (samples.figure("A", 100, 100),) * 2 + (table,)
    made = document_pdf(Document("Report", "", blocks), engine=engine)
    assert place_of(made, "Row0.")[0] == place_of(made, "Row9.")[0] == 1


def test_a_document_has_its_blocks_in_order_and_is_repeatable(engine):
    table = Table((("Head",),), tuple(((f"Row{number}.",),) for number in range(45)))
    blocks = (
        Heading("First"),
        Paragraph(("Second",)),
        samples.steps()[0],
        samples.figure("Wide", 400),
    )
    document = Document("Report", "Of a beam", (*blocks, table))
    made = document_pdf(document, engine=engine, paper="letter")
    words = ("Report", "Of a beam", "First", "Second", "11.6", "Wide", "Row0.", "Row44.")
    places = [place_of(made, word)[::2] for word in words]
    assert places == sorted(places)
    assert made == document_pdf(document, engine=engine, paper="letter")


def test_a_slip_is_typeset_in_the_solutions_once_for_each_question(engine):
    text = text_of(pdf("solutions", engine))
    assert "aboutthebase.StepNgivesIweb=(240mm)3/3." in text
    # Option C is wrong in items 1, 2c and 2d.
    assert (text.count("SlipCleadshere."), text.count("StepCgives")) == (3, 2)
    assert "StepC" not in text_of(pdf("quiz", engine))
