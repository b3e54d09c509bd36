"""What the hints show of equations, tables and figures, and what they hold back."""

from dataclasses import replace

from quizgen.documents import Step
from quizgen.families.figures import Curves
from quizgen.figures.spec import Figure
from quizgen.practice import practice, typeset
from quizgen.practice.content import question_data
from quizgen.text import tree as t
from tests.figures.samples import SI
from tests.practice.browser import Student, violations
from tests.questions.test_working import TEE, keys, solved, tee


def labelled(question, step_name, label):
    """The question with a figure that holds `label` beside one step, and no other figure."""
    figure = replace(question.figure, svg=f"<svg><text>y = <tspan>{label}</tspan></text></svg>", alt="Tee")
    items = [
        replace(
            item, steps=tuple(replace(s, figure=figure if s.name == step_name else None) for s in item.steps)
        )
        for item in question.items
    ]
    return question_data(replace(question, items=tuple(items), solution_figures=()))


def test_an_equations_hint_stops_short_of_its_root(tmp_path):
    step = question_data(solved(tmp_path, keys("solves: 8 * M_max = q * L**2")))["steps"][0]
    assert "5.8" in step["hint"] and "11.6" not in step["hint"]
    assert step["math"].startswith(step["hint"]) and "11.6" in step["math"]


def test_a_figure_is_held_back_for_as_long_as_it_would_give_an_answer(tmp_path):
    question = tee(tmp_path, figures=True)
    harmless, own, later = (labelled(question, "y_bar", label) for label in ("95", "135.6", "27.7"))
    assert "figure" in harmless["steps"][1] and "withheld" not in harmless["steps"][1]
    assert own["steps"][1]["withheld"] == ["figure"]
    assert "figure" not in later["steps"][1] and len(later["figures"]) == 1


def test_a_part_gets_no_column_of_a_later_part(tmp_path):
    data = question_data(tee(tmp_path))
    first, second = (data["steps"][item["steps"][0]]["table"] for item in data["items"])
    assert "841" in first and "16.22" not in first
    assert "16.22" in second


def test_a_table_is_hinted_at_blank_and_the_lesson_comes_last(tmp_path, visit):
    (tmp_path / "tee.yaml").write_text(f"topics: drill-tee\n{TEE}", encoding="utf-8")
    practice(out=tmp_path / "tee.html", topics=["drill-tee"], banks=[tmp_path], variants=1, seed=1, jobs=1)
    student = Student(visit(tmp_path / "tee.html", width=380))
    student.pick("Tee")
    student.press("Hint")
    assert "Flange" in student.text(".hints table") and "3800" not in student.text(".hints")
    student.press("Next hint")
    assert "3800" in student.text(".hints table") and "135.6" not in student.text(".hints")
    student.give_up()
    assert "lies nearer the flange" in student.text(".parts section.card")
    assert violations(student.page) == []


def test_diagrams_wait_only_for_a_part_that_could_be_read_off_them(tmp_path):
    question = replace(solved(tmp_path), diagrams=Curves({}, SI.span, ()))
    stress, diagrams = question.items[0], Figure('<svg data-plot="V"/>', "Plots", 60, 40)
    first = replace(stress, steps=(Step("plots", ("Draw them.",), figure=diagrams),))

    def shown(**changes):
        later = replace(stress, number="1b", **changes)
        return "figure" in question_data(replace(question, items=(first, later)))["steps"][0]

    assert shown()
    assert not shown(answer=replace(stress.answer, units=("m",)))
    assert not shown(answer=replace(stress.answer, values=()))


def test_a_formula_keeps_its_brackets_and_an_equation_may_part_from_its_principle():
    line = typeset.line(("timber (", t.Symbol("E"), "), and"))
    assert line == 'timber <span class="whole">(<math><mi>E</mi></math>),</span> and'
    balance = t.Row((t.Symbol("F"), t.Word(":  "), t.Symbol("R"), t.Operator("+"), t.Symbol("P")))
    principle, equation = typeset.equation(Step("R", (), equation=balance)).split("</span><span>")
    assert "<mi>F" in principle and "<mi>R" in equation and "<mi>P" in equation


def test_every_hint_has_words_and_the_answer_stays_by_its_button(tmp_path, visit):
    (tmp_path / "tee.yaml").write_text(f"topics: drill-tee\n{TEE}", encoding="utf-8")
    practice(out=tmp_path / "tee.html", topics=["drill-tee"], banks=[tmp_path], variants=1, seed=1, jobs=1)
    student = Student(visit(tmp_path / "tee.html", width=360))
    student.pick("Tee")
    student.press("Hint")
    student.press("Next hint")
    hints, box = (student.page.locator(each).first.bounding_box() for each in (".hints", "form input"))
    assert box["y"] > hints["y"] + hints["height"]
    question = tee(tmp_path)
    bare = replace(question.items[0], steps=(Step("c", (), t.Symbol("c"), (t.Number("9"),)),))
    assert question_data(replace(question, items=(bare,)))["steps"][0]["cue"].startswith("Now find")
