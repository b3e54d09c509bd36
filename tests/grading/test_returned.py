"""The PDF that a student gets back, and bonus and unscored questions from the exam file onward."""

import json
import shutil
import zipfile

import numpy as np
import pypdfium2 as pdfium
import pytest

from quizgen.build import build
from quizgen.errors import InputError
from quizgen.exams.spec import load_exam
from quizgen.export.exporter import export
from quizgen.grading.reports.solutions import says
from quizgen.grading.run import grade
from tests.grading.exams import rows, scores
from tests.grading.scans.marking import PX, Paper
from tests.grading.scans.scanning import Capture, capture, save
from tests.grading.test_outputs import pdf_text

EXAM = """
title: Sample
kind: choice
questions:
  - {problem: simply-supported-uniform, parts: a, points: 3}
  - {problem: dam-planks, parts: a, points: 2, bonus: true}
  - {problem: cantilever-self-weight, parts: a, points: 0}
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("returned")
    (folder / "exam.yaml").write_text(EXAM)
    build(folder / "exam.yaml", variants=1, seed=4, out=folder / "exam", engine="typst", jobs=1)
    return folder / "exam"


@pytest.fixture
def exam(built, tmp_path):
    return shutil.copytree(built, tmp_path / "exam")


def variant(exam):
    return json.loads((exam / "exam.json").read_text("utf-8"))["variants"][0]


def answers(exam, *right):
    items = zip(variant(exam)["items"], right, strict=True)
    return [next(o["label"] for o in item["options"] if o["correct"] == ok) for item, ok in items]


def returned(exam, *right, engine="typst"):
    row = ",".join(["7", variant(exam)["id"], *answers(exam, *right)])
    (exam / "answers.csv").write_text(f"student_id,variant,1,2,3\n{row}\n")
    grades = grade(exam, exam / "answers.csv", jobs=1, engine=engine)
    return grades, grades.out / "feedback" / "7.pdf"


def visible(path):
    """The text that leaves ink where it stands: a strip's page holds more, which is cut away."""
    seen = []
    for page in pdfium.PdfDocument(path):
        letters, grey = page.get_textpage(), page.render(2, grayscale=True).to_numpy()
        for index in range(letters.count_chars()):
            left, bottom, right, top = (round(2 * each) for each in letters.get_charbox(index))
            spot = grey[max(len(grey) - top, 0) : max(len(grey) - bottom, 0), left:right]
            if spot.size and spot.min() < 200:
                seen.append(chr(pdfium.raw.FPDFText_GetUnicode(letters, index)))
    return "".join("".join(seen).split())


def test_the_paper_says_what_is_a_bonus_and_what_is_not_scored(built):
    text = pdf_text(built / "quizzes" / f"{variant(built)['id']}.pdf")
    for words in ("3 points, and 2 points of bonus", "Bonus: 2 points", "Not scored"):
        assert words in text


@pytest.mark.parametrize(("right", "score"), [((True, True, False), 5), ((False, True, True), 2)])
def test_a_bonus_adds_to_the_score_alone(exam, right, score):
    (result,) = returned(exam, *right)[0].results
    assert (result.score, result.max_score) == (score, 3)


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_each_miss_comes_with_its_own_printed_solution(exam, engine):
    grades, pdf = returned(exam, True, False, True, engine=engine)
    first, missed, last = ("".join(each["stem"].split())[:30] for each in variant(exam)["questions"])
    text = visible(pdf)
    assert text.index("Yourscore:3/3") < text.index("Question2:youranswer") < text.index(missed)
    assert "Water" in text  # the figure's label
    assert "Solution." in text
    assert first not in text
    assert last not in text
    assert not any("worked solutions" in note for note in grades.notes)


@pytest.mark.parametrize("fault", ["missing", "damaged", "other numbers", "other letters"])
def test_solutions_that_are_not_the_students_own_are_never_shown(exam, fault):
    record = json.loads((exam / "exam.json").read_text("utf-8"))
    paper = record["variants"][0]
    path = exam / "solutions" / f"{paper['id']}.pdf"
    if fault == "missing":
        path.unlink()
    elif fault == "damaged":
        path.write_bytes(path.read_bytes()[:500])
    elif fault == "other numbers":
        paper["questions"][1]["stem"] = paper["questions"][1]["stem"].replace("= ", "= 1", 1)
    else:
        one, other, *_ = paper["items"][1]["options"]
        one["label"], other["label"] = other["label"], one["label"]
    (exam / "exam.json").write_text(json.dumps(record), "utf-8")
    grades, pdf = returned(exam, True, False, True)
    assert "Solution." not in pdf_text(pdf)
    assert paper["questions"][1]["stem"][:30] in pdf_text(pdf)
    assert any(path.name in note for note in grades.notes)


def test_a_figures_label_at_the_end_of_a_line_does_not_hide_the_wording():
    printed = "A plank 6.25 in thick and q = 3 kN/m\r\n7 ft long."
    assert says(printed, ["A plank 6.25 in thick and 7 ft long."])
    assert not says(printed, ["A plank 6.25 in thick and 8 ft long."])
    assert not says(printed, ["A plank 62.5 in thick and 7 ft long."])


def test_a_scanned_sheet_comes_back_marked_even_once_the_scan_is_gone(exam, tmp_path):
    paper, rng = variant(exam), np.random.default_rng(1)
    page = pdfium.PdfDocument(exam / "sheets" / f"{paper['id']}.pdf")[0]
    sheet = Paper(np.array(page.render(PX * 25.4 / 72).to_pil().convert("L")), paper, 1, rng)
    student = "7" * len(sheet.fields["student_id"].groups)
    for item, text in zip(("student_id", *"123"), (student, *answers(exam, False, True, True)), strict=True):
        sheet.answer(item, text)
    scan = save([capture(sheet.image, Capture(), rng)], tmp_path / "pile.pdf")
    out = grade(exam, scan, feedback=False, jobs=1).out
    scan.unlink()
    assert scores(grade(exam, out / "responses.csv", jobs=1)) == {student: 2}

    picture = pdfium.PdfDocument(out / "feedback" / f"{student}.pdf")[1].render(5 * 25.4 / 72).to_pil()
    red, green, _ = np.asarray(picture.convert("RGB"), int).transpose(2, 0, 1)
    lasts = {each["item"]: (round(5 * each["y"]), round(5 * each["x"])) for each in paper["bubbles"]}
    beside = [(red - green)[y - 10 : y + 10, x + 16 : x + 35] for y, x in lasts.values()]
    assert [bool(each.max() > 100) for each in beside] == [True, False, False]  # a red cross
    assert [bool(each.min() < -60) for each in beside] == [False, True, True]  # a green tick
    chosen = answers(exam, False, True, True)[0]
    (bubble,) = (each for each in paper["bubbles"] if (each["item"], each["label"]) == ("1", chosen))
    x, y = round(5 * bubble["x"]), round(5 * bubble["y"])
    assert red[y - 5 : y + 5, x - 5 : x + 5].mean() < 170  # the student's own fill


@pytest.mark.parametrize(
    ("format", "total"), [("canvas", "<points_possible>3<"), ("qti21", 'value="0"'), ("moodle", "(0 marks)")]
)
def test_an_export_leaves_both_out_of_the_total(built, tmp_path, format, total):
    out = tmp_path / ("quiz.xml" if format == "moodle" else "quiz.zip")
    made = export(built.parent / "exam.yaml", format=format, out=out, variants=1, seed=1, jobs=1)
    if format == "moodle":
        content = out.read_bytes()
    else:
        with zipfile.ZipFile(out) as archive:
            content = b"".join(archive.read(name) for name in archive.namelist())
    assert total.encode() in content
    assert any("Award its 2 points by hand" in note for note in made.notes)


@pytest.mark.parametrize(
    ("keys", "message"), [("points: 0, bonus: true", "earns nothing"), ("points: 0.1", "at least 0.25")]
)
def test_bad_points_are_refused(tmp_path, keys, message):
    (tmp_path / "exam.yaml").write_text(f"questions:\n  - {{problem: dam-planks, {keys}}}\n")
    with pytest.raises(InputError, match=f"line 2.*{message}"):
        load_exam(tmp_path / "exam.yaml")


def test_the_key_table_marks_a_bonus(built):
    assert [row["bonus"] for row in rows(built / "answer-key.csv")] == ["", "yes", ""]


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_a_large_print_student_s_score_is_in_large_print(exam, engine):
    def letter_height():
        page = pdfium.PdfDocument(returned(exam, True, True, True, engine=engine)[1])[0].get_textpage()
        _, bottom, _, top = page.get_charbox(page.search("Your score").get_next()[0])
        return top - bottom

    usual, record = letter_height(), json.loads((exam / "exam.json").read_text("utf-8"))
    record["variants"][0] |= {"student_id": "7", "student": {"id": "7", "large_print": True}}
    (exam / "exam.json").write_text(json.dumps(record))
    assert letter_height() > 1.4 * usual
