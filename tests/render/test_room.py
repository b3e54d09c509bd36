"""Room to work, where lines and pages break, and what large print keeps together."""

from dataclasses import replace

import numpy as np
import pytest

from quizgen.documents import Step
from quizgen.exams.variant import Settings
from quizgen.questions.question import Answer, Item
from quizgen.render import pages
from quizgen.render.solutions import solved_question
from quizgen.text import tree as t
from tests.render import samples
from tests.render.samples import figure, page_texts, place_of, text_of

SETTINGS = Settings(title="Quiz")


def quiz(questions, engine, settings=SETTINGS, large=False):
    variant = replace(samples.variant(), questions=tuple(questions))
    page = pages.quiz_page(variant, settings)
    return pages.page_pdf(
        "quiz", pages.in_large_print(page, settings) if large else page, settings, engine=engine
    )


def short(number, minutes=0):
    item = replace(samples.choice(str(number), "wxyz"), minutes=minutes)
    return samples.question(number, [item], stem="Short.")


def drawing(number, prompt, height):
    axes = figure("Axes", 100, height)
    return samples.question(number, [Item(str(number), "open", 2, ((prompt,),), (), blank_figure=axes)])


def test_spare_space_goes_by_minutes(engine):
    def gaps(minutes):
        made = quiz([short(n, each) for n, each in enumerate(minutes, 1)], engine)
        return np.diff([place_of(made, f"Question {n}")[2] for n in (1, 2, 3)])

    first, second = gaps([2, 6, 2]) - gaps([1, 1, 10_000])
    assert first > 15
    assert second == pytest.approx(3 * first, abs=1)


def test_marked_working_has_room_unless_the_exam_sets_it(engine):
    def room(question):
        made = quiz([question, short(2, 10_000)], engine)
        return place_of(made, "Question 2")[2] - place_of(made, "Axes")[2], text_of(made)

    asked = drawing(1, "Plot it, and show your working.", 40)
    (usual, silent), (kept, _), (own, told) = map(
        room, (drawing(1, "Plot it.", 40), asked, replace(asked, space=0))
    )
    assert kept > usual + 29
    assert own == pytest.approx(usual, abs=1)
    assert "Doroughwork" in silent and "namedsheet" not in silent and "namedsheet" in told


def test_working_space_gives_a_little_rather_than_move_its_question(engine):
    first = replace(short(1), space=0)
    left = 297 - 18 - place_of(quiz([first, replace(first, number=2)], engine), "Question 1")[2]
    # Each question is about 25 mm tall, so the second one's space ends some 7 mm too low.
    made = quiz([replace(first, space=left - 2 * 25 - 36), replace(short(2), space=42)], engine)
    assert len(page_texts(made)) == 1


@pytest.mark.parametrize("words", [1, 18, 27])
def test_the_note_shares_the_prompts_last_line_and_spells_out_inches(engine, words):
    prompt = ("Find it " + "now " * words + "Zed.",)
    item = Item("1", "numeric", 1, (prompt,), (), answer=Answer(values=(1.0,), units=("in",)))
    made = quiz([samples.question(1, [item])], engine)
    assert "Answeronthesheet,ininches" in text_of(made)
    (_, end, line), (_, start, level) = place_of(made, "Zed"), place_of(made, "Answer on the sheet")
    assert abs(level - line) < 1.5 and start > end + 8 if words != 18 else level > line + 3


def test_no_line_breaks_inside_a_unit_or_a_short_bracket(engine):
    bracket = t.Fence(t.Row((t.Symbol("j"), t.Operator("+"), t.Symbol("k"))))
    stem = tuple(
        ("l" * count + " " + "m " * 33, span, " ends")
        for span in (t.Number("7", "kN/m"), t.Number("7", "kN/m³"), bracket)
        for count in range(1, 34, 2)
    )
    made = quiz([replace(short(1), stem=stem)], engine)
    lines = [
        line.strip()
        for page in samples.pdfium.PdfDocument(made)
        for line in page.get_textpage().get_text_range().splitlines()
    ]
    assert any(line.startswith("7") for line in lines) and any(line.startswith("(") for line in lines)
    assert not [line for line in lines if line.endswith(("/", "+"))]


def test_a_later_prompt_stays_with_a_step_that_has_a_figure():
    step = Step("cut", ("Cut it. " * 40,), figure=figure("Cut", 50, 8))
    items = [samples.choice("1a", "wxyz"), replace(samples.choice("1b", "wxyz"), steps=(step,))]
    passages = solved_question(samples.question(1, items)).passages
    (prompt,) = (each for each in passages[2:] if each.blocks[-1][0] == "item")
    assert prompt.leads_on


def test_large_print_keeps_figures_with_what_needs_them(engine):
    parts = [samples.choice("1a", "wxyz"), samples.choice("1b", ["Ua", "Ub", "Uc", "Ud"], figures=True)]
    first = samples.question(1, parts, figure("Beam", 110, 32), stem="Short.")
    made = quiz([first, drawing(2, "Plot it.", 120)], engine, large=True)
    texts = page_texts(made)
    assert "Beam" in texts[0]
    assert all(word in texts[1] for word in ("Beam", "Ua", "Ud"))
    assert place_of(made, "Question 2")[0] == place_of(made, "Axes")[0]
