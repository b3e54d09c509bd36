"""Exams with no answer sheet, large print, and names in other scripts."""

import pypdfium2 as pdfium
import pytest

import quizgen
from quizgen.cli import main
from quizgen.errors import InputError
from quizgen.sheets import layout
from tests.build.folders import pdfs, record, roster
from tests.render.conftest import engine  # noqa: F401
from tests.render.samples import page_texts, text_of


def add(exam, line):
    exam.write_text(f"{line}\n{exam.read_text()}", encoding="utf-8")


def letters(path):
    """Each visible character of a PDF, with its page's size and its box."""
    for page in pdfium.PdfDocument(path):
        text = page.get_textpage()
        for index in range(text.count_chars()):
            if (character := chr(pdfium.raw.FPDFText_GetUnicode(text, index))).strip():
                yield character, page.get_size(), text.get_charbox(index)


def test_the_paper_says_where_answers_go(make, out, engine):  # noqa: F811
    name = make(engine=engine, variants=1, only="quiz,sheets").variants[0]
    text = text_of(out / "quizzes" / f"{name}.pdf")
    assert "Entereverychoiceandnumberontheanswersheet" in text
    assert text.count("Answeronthesheet,inMPa") == 2
    assert "Answer:" not in text

    built = make(engine=engine, variants=1, only="quiz", answer_sheet=False)
    text = text_of(out / "quizzes" / f"{name}.pdf")
    assert "Answeronthispaper:fillintheringofeachchoice,andwriteeachnumberonitsline" in text
    assert "sheet" not in text
    assert pdfs(out) == {f"quizzes/{name}.pdf", "print.pdf"}
    assert built.removed == (f"sheets/{name}.pdf",)


def test_an_exam_with_no_sheet_is_graded_from_a_table(make, exam, out, tmp_path):
    add(exam, "answer_sheet: false")
    make(no_pdf=True)
    paper = record(out)["variants"][0]
    choice, *numbers = paper["items"]
    right = next(option["label"] for option in choice["options"] if option["correct"])
    table = tmp_path / "answers.csv"
    table.write_text(
        f"student_id,variant,1,2a,2b\n1,{paper['id']},{right},{numbers[0]['answer']['values'][0]},0\n"
    )
    quizgen.grade_exam(out, [table], feedback=False)
    header, row = (out / "grades" / "grades.csv").read_text(encoding="utf-8-sig").splitlines()
    assert float(dict(zip(header.split(","), row.split(","), strict=True))["score"]) == 2
    with pytest.raises(InputError, match="this exam has no answer sheet"):
        make(only="sheets")


def test_a_flag_holds_for_later_builds_until_it_is_changed(make, exam, out):
    arguments = ["build", str(exam), "--out", str(out), "--seed", "7", "--variants", "2", "--no-pdf"]
    assert main([*arguments, "--no-answer-sheet"]) == 0
    built = make(only="quiz")
    assert any("--no-answer-sheet, which still holds" in note for note in built.notes)
    assert "sheet" not in text_of(out / "print.pdf")
    built = make(only="quiz", answer_sheet=True)
    assert any("answer sheet, and none was made" in note for note in built.notes)


def test_a_folder_keeps_the_sheets_that_it_printed_in_the_first_style(make, out, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr(layout, "STYLE", 1)
        earlier.setitem(layout._CLEAR, "a4", (9.5, 9.5))
        make(no_pdf=True)
    before = record(out)["variants"]
    make(variants=3, only="sheets")
    after = record(out)["variants"]
    assert after[:2] == before
    assert after[2]["sheet"]["style"] == 2


def test_large_print_is_the_same_paper_half_as_large_again(make, exam, out, tmp_path, engine):  # noqa: F811
    add(exam, "formula_sheet: true")
    people = roster(tmp_path, "Sample One", "Sample Two")
    usual = tmp_path / "usual"
    make(roster=people, variants=None, engine=engine, only="quiz", out=usual)
    add(exam, "large_print: [sample one]")
    large, other = make(roster=people, variants=None, engine=engine, only="quiz,sheets").variants
    assert [each["items"] for each in record(out)["variants"]] == [
        each["items"] for each in record(usual)["variants"]
    ]
    assert text_of(out / f"quizzes/{other}.pdf") == text_of(usual / f"quizzes/{other}.pdf")

    small, big = (list(letters(folder / f"quizzes/{large}.pdf")) for folder in (usual, out))
    for digit in "025":  # in the figures as well as in the text
        heights = [[box[3] - box[1] for each, _, box in found if each == digit] for found in (small, big)]
        assert min(heights[1]) > 1.49 * min(heights[0])
    assert all(min(box) > 18 and box[2] < size[0] - 18 and box[3] < size[1] - 18 for _, size, box in big)

    printed = pdfium.PdfDocument(out / "print.pdf")
    assert {tuple(map(round, page.get_size())) for page in printed} == {(595, 842)}
    texts, start = page_texts(out / "print.pdf"), 0
    for name, handout in ((large, "handout-large.pdf"), (other, "handout.pdf")):
        for part in (f"quizzes/{name}.pdf", handout, f"sheets/{name}.pdf"):
            own = page_texts(out / part)
            assert list(map(sorted, texts[start : start + len(own)])) == list(map(sorted, own))
            start += len(own) + len(own) % 2
    assert start == len(texts)


def test_the_roster_names_students_for_large_print_and_the_folder_remembers(make, out, tmp_path):
    people = tmp_path / "class.csv"
    people.write_text(
        "Student ID,Name,Large-Print\n1,Sample A,Yes\n2,Sample B,\n3,Sample C,no\n4,Sample D,x\n"
    )
    for listed in (people, None):
        make(roster=listed, variants=None, no_pdf=True)
        assert [each["sheet"].get("scale") for each in record(out)["variants"]] == [1.5, None, None, 1.5]
    people.write_text("id,name,large print\n1,Sample A,perhaps\n")
    with pytest.raises(InputError, match=r"row 2: large print is 'perhaps'"):
        make(roster=people, variants=None)


@pytest.mark.parametrize(("named", "message"), [("1009", "nobody on the roster"), ("Sample", "1001, 1002")])
def test_large_print_for_nobody_or_for_either_of_two_is_refused(make, exam, tmp_path, named, message):
    add(exam, f"large_print: [{named}]")
    with pytest.raises(InputError, match=rf"exam\.yaml, line 1: large_print.*{message}"):
        make(roster=roster(tmp_path, "Sample", "Sample"), variants=None)
    assert any("needs --roster" in note for note in make(no_pdf=True).notes)


def test_names_in_other_scripts(make, out, tmp_path, engine):  # noqa: F811
    # No font has the last name's first character, which Unicode has not assigned.
    people = roster(tmp_path, "\u05d0\u05d1\u05d2", "Ma\u0302\u0303u", "\U0003fff0 Sample")
    built = make(roster=people, variants=None, engine=engine, only="quiz,sheets,key")
    hebrew, vietnamese, unknown = built.variants
    (warning,) = (note for note in built.notes if "no font" in note)
    assert "Sample (id 1003)" in warning
    assert "U+3FFF0" in warning
    for folder in ("quizzes", "sheets"):
        left = {each: box[0] for each, _, box in letters(out / folder / f"{hebrew}.pdf")}
        assert left["\u05d0"] > left["\u05d1"] > left["\u05d2"]
        assert "M\u1eabu" in text_of(out / folder / f"{vietnamese}.pdf")
        assert "Sample" in text_of(out / folder / f"{unknown}.pdf").replace("Samplequiz", "")
    key = list(letters(out / "answer-key.pdf"))
    name = next(box for each, _, box in key if each == "\u05d0")
    assert any(each == "1" and box[0] > name[2] and abs(box[1] - name[1]) < 3 for each, _, box in key)
