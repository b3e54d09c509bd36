"""The release's exam files and users' templates still print."""

import re

import pypdfium2
import pytest

import quizgen
from tests.release.stored import FOLDER, listed, read_json
from tests.render.conftest import engine  # noqa: F401


def pdf_text(folder):
    """The text of the folder's PDFs without its spaces, since engines break lines differently."""
    documents = [pypdfium2.PdfDocument(path) for path in folder.rglob("*.pdf") if path.name != "print.pdf"]
    text = "".join(page.get_textpage().get_text_range() for document in documents for page in document)
    return re.sub(r"\s", "", text)


def test_every_key_of_an_exam_file_is_read(tmp_path):
    quizgen.build_exam(FOLDER / "every-key.yaml", variants=3, out=tmp_path, no_pdf=True, jobs=1)
    record = read_json(tmp_path / "exam.json")
    assert (record["title"], record["seed"], record["paper"]) == ("Sample midterm", 11, "letter")
    assert record["scoring"] == {"partial": 0.25, "negative": 0.2, "follow_through": 0.5}
    assert len(record["variants"]) == 3
    for variant in record["variants"]:
        items = {}
        for item in variant["items"]:
            items.setdefault(item["problem"], []).append(item)
        joist, (concrete,) = items.pop("sample-joist"), items.pop("sample-concrete")
        assert [item["kind"] for item in joist] == ["numeric", "choice", "truefalse", "open"]
        assert sum(item["points"] for item in joist) == pytest.approx(14)
        assert joist[0]["answer"]["tolerance"] == 0.03
        assert (len(concrete["options"]), concrete["points"]) == (2, 2)
        ((picked,),) = items.values()
        assert picked["problem"] in ("sample-hanger", "sample-hinge")
        assert (picked["kind"], picked["points"]) == ("truefalse", 3)


def test_templates_get_every_field_that_they_got(tmp_path, engine):  # noqa: F811
    roster = tmp_path / "roster.csv"
    roster.write_text("student_id,name,email\n0001,Sample Student 1,sample1@example.org\n")
    quizgen.build_exam(FOLDER / "every-key.yaml", roster=roster, engine=engine, out=tmp_path / "out", jobs=1)
    text = pdf_text(tmp_path / "out")
    fields = [f"{view}.{field}=" for view, fields in listed("template-fields").items() for field in fields]
    values = [
        "paper=letter",
        "Front.institution=SampleCollege",
        "Student.email=sample1@example.org",
        "QuestionView.points=14points",
        "ItemView.kind=truefalse",
        "Blank.unit=MPa",
        "Table.header=FibreStress",
        "Endofthesamplepaper.",
    ]
    assert [each for each in fields + values if each not in text] == []


def test_a_copy_of_the_releases_own_template_still_prints(tmp_path, engine):  # noqa: F811
    exam = FOLDER / "copied-templates.yaml"
    quizgen.build_exam(exam, variants=1, seed=1, engine=engine, out=tmp_path, jobs=1)
    assert "Thejoistcarries" in pdf_text(tmp_path / "quizzes")
    assert "Itisattheouter" in pdf_text(tmp_path / "solutions")
