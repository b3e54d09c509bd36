import csv
import subprocess
import sys

import numpy as np
import pytest

from quizgen.build import run
from quizgen.cli import main
from quizgen.errors import InputError
from quizgen.render.engine import choose_engine
from tests.build.folders import pdfs, record, roster, snapshot
from tests.render.samples import ink, page_texts, text_of

needs_pango = pytest.mark.skipif(
    choose_engine(None, lambda message: None) == "typst", reason="Pango is missing"
)
ENGINES = ["typst", pytest.param("weasyprint", marks=needs_pango)]
RINGED = dict(zip("ABCDEF", "ⒶⒷⒸⒹⒺⒻ", strict=True))


def squeezed(text):
    return "".join(text.split()).translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", "_"))


@pytest.mark.parametrize("engine", ENGINES)
def test_the_pdfs_show_what_the_record_says(make, out, engine):
    built = make(engine=engine)
    each = {
        f"{folder}/{name}.pdf" for folder in ("quizzes", "solutions", "sheets") for name in built.variants
    }
    assert pdfs(out) == each | {"answer-key.pdf", "print.pdf"} == set(built.pdfs)
    exam = record(out)
    assert (exam["format"], exam["title"], exam["seed"]) == (1, "Sample quiz", 7)
    keys = text_of(out / "answer-key.pdf").split("Variant")[1:]
    for variant, key in zip(exam["variants"], keys, strict=True):
        assert key.startswith(variant["id"])
        assert variant["bubbles"]
        quiz, solutions = (text_of(out / name / f"{variant['id']}.pdf") for name in ("quizzes", "solutions"))
        choices = [item for item in variant["items"] if item["kind"] == "choice" and item["answer"]["values"]]
        assert choices
        for item in choices:
            listed = [squeezed(RINGED[option["label"]] + option["text"]) for option in item["options"]]
            right = next(
                text for text, option in zip(listed, item["options"], strict=True) if option["correct"]
            )
            assert "".join(listed) in quiz
            assert f"Answer{right}" in solutions
            assert item["number"] + right in key
            assert {name for option in item["options"] for name in option["mistakes"]} <= set(
                exam["mistakes"]
            )


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("units", ["si", "us"])
def test_every_bubble_is_printed_where_the_record_says(make, out, engine, units):
    (name,) = make(engine=engine, units=units, variants=1, only="sheets").variants
    per_mm = 12
    images = ink(out / "sheets" / f"{name}.pdf", scale=per_mm * 25.4 / 72)
    bubbles = record(out)["variants"][0]["bubbles"]
    assert len(bubbles) >= 4
    angles = np.linspace(0, 2 * np.pi, 24, endpoint=False)
    for bubble in bubbles:

        def dark(radius, bubble=bubble):
            rows, columns = bubble["y"] + radius * np.sin(angles), bubble["x"] + radius * np.cos(angles)
            return images[bubble["page"] - 1][(rows * per_mm).astype(int), (columns * per_mm).astype(int)]

        # The outline is a quarter of a millimetre wide, so this holds only within about a tenth.
        assert dark(bubble["r"]).mean() > 0.8
        assert not dark(bubble["r"] + 0.3).any()
        assert not dark(bubble["r"] - 0.3).any()


def test_typst_builds_the_exam_where_weasyprint_cannot_load(exam, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library pango')")
    command = [sys.executable, "-m", "quizgen", "build", exam, "--variants", "1", "--only", "quiz"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert sum("Typst" in line for line in done.stderr.splitlines()) == 1
    assert "Question2" in text_of(tmp_path / "output" / "print.pdf")


def test_the_print_file_starts_every_quiz_and_sheet_on_fresh_paper(make, out):
    expected = []
    for name in make(only="quiz,sheets").variants:
        for folder in ("quizzes", "sheets"):
            expected += page_texts(out / folder / f"{name}.pdf")
            expected += [""] * (len(expected) % 2)
    assert "" in expected
    assert page_texts(out / "print.pdf") == expected


def test_a_key_set_in_parts_is_one_file(make, out, monkeypatch):
    monkeypatch.setattr(run, "KEY_VARIANTS", 2)
    names = make(variants=3, only=["key"]).variants
    texts = page_texts(out / "answer-key.pdf")
    assert [[name in text for name in names] for text in texts] == [[1, 1, 0], [0, 0, 1]]
    assert "part2of2" in texts[1]


def test_no_pdf_writes_the_same_record_and_a_formula_safe_key(make, out, tmp_path):
    students = roster(tmp_path, "=Sample Student 01", "Sample Student 02")
    make(variants=None, roster=students, no_pdf=True)
    make(variants=None, roster=students, out=tmp_path / "full")
    assert snapshot(out) == {
        name: (tmp_path / "full" / name).read_bytes() for name in ("exam.json", "answer-key.csv")
    }
    rows = list(csv.DictReader((out / "answer-key.csv").read_text(encoding="utf-8").splitlines()))
    assert rows[0]["name"] == "'=Sample Student 01"
    items = [(variant, item) for variant in record(out)["variants"] for item in variant["items"]]
    assert {"numeric", "choice"} <= {item["kind"] for _, item in items}
    for row, (variant, item) in zip(rows, items, strict=True):
        assert (row["variant"], row["student_id"], row["item"]) == (
            variant["id"],
            variant["student_id"],
            item["number"],
        )
        if item["kind"] == "numeric":
            assert float(row["answer"]) == pytest.approx(item["answer"]["values"][0], rel=1e-5)
        else:
            assert [row["answer"]] == [option["label"] for option in item["options"] if option["correct"]]


@pytest.mark.parametrize("engine", ENGINES)
def test_the_command_is_quiet_and_its_bytes_do_not_depend_on_the_run_or_the_jobs(
    make, exam, out, tmp_path, engine
):
    make(engine=engine)
    flags = f"--variants 2 --seed 7 --jobs 2 --engine {engine}".split()
    done = subprocess.run(
        [sys.executable, "-m", "quizgen", "build", exam, *flags], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0
    assert [line for line in done.stderr.splitlines() if not line.endswith(("of 2", "of 1"))] == []
    assert "seed 7" in done.stdout
    assert "print.pdf" in done.stdout.splitlines()[-1]
    assert snapshot(tmp_path / "output") == snapshot(out)


def test_workers_do_not_hang_after_the_parent_has_made_a_pdf(make):
    assert make(only="quiz").pdfs == make(only="quiz", jobs=2).pdfs


@needs_pango
def test_the_faster_engine_is_mentioned_before_a_long_run_only(make):
    def stop(message):
        raise LookupError(message)

    with pytest.raises(LookupError, match="--engine typst"):
        make(engine=None, variants=40, notify=stop)
    assert make(engine=None, variants=1, only="key", notify=stop).engine == "weasyprint"


def test_templates_for_the_other_engine_are_pointed_out(make, exam, tmp_path):
    (tmp_path / "style").mkdir()
    (tmp_path / "style" / "custom.css").write_text("")
    exam.write_text(exam.read_text() + "templates: style\n")
    remarks = []
    make(only="key", notify=remarks.append)
    assert len(remarks) == 1
    assert "--engine weasyprint" in remarks[0]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--only quiz,solutons", "Did you mean 'solutions'"),
        ("--only ,", "--only"),
        ("--variants 10001", "10,000"),
    ],
)
def test_bad_flags_are_refused(exam, out, capsys, flags, message):
    assert main(["build", str(exam), "--out", str(out), *flags.split()]) == 2
    assert message in capsys.readouterr().err
    assert not out.exists()


def test_a_count_and_a_roster_exclude_each_other(make, tmp_path):
    with pytest.raises(InputError, match="not both"):
        make(roster=roster(tmp_path, "Sample Student 01"))
