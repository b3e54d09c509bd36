import json

import pytest

from quizgen.errors import InputError
from tests.build.folders import pdfs, record, roster, snapshot
from tests.render.samples import text_of


@pytest.mark.parametrize(
    ("change", "message"),
    [({"seed": 8}, "different exam"), ({"units": "us"}, "different exam"), ({"variants": 1}, "drop 1")],
)
def test_another_exam_or_fewer_variants_need_force(make, out, change, message):
    make(only="quiz")
    before = snapshot(out)
    with pytest.raises(InputError, match=message):
        make(only="quiz", **change)
    assert snapshot(out) == before
    built = make(only="quiz", force=True, **change)
    assert pdfs(out) == {"print.pdf", *(f"quizzes/{name}.pdf" for name in built.variants)}


def test_moving_the_bubbles_of_a_recorded_variant_needs_force(make, exam, out):
    make(no_pdf=True)
    before = snapshot(out)
    exam.write_text(exam.read_text() + "paper: letter\n")
    with pytest.raises(InputError, match=r"change its variant .* --force --seed 7"):
        make(no_pdf=True)
    assert snapshot(out) == before


def test_a_late_student_changes_nobody_elses_paper(make, out, tmp_path):
    names = ["Sample Student 01", "Sample Student 02", "Sample Student 03"]
    make(variants=None, roster=roster(tmp_path, *names[:2]), only="quiz")
    before, variants = snapshot(out / "quizzes"), record(out)["variants"]
    late = make(variants=None, seed=None, roster=roster(tmp_path, *names), only="quiz").variants[2]
    assert before.items() < snapshot(out / "quizzes").items()
    assert record(out)["variants"][:2] == variants
    assert "Name:SampleStudent03StudentID:1003" in text_of(out / "quizzes" / f"{late}.pdf")
    assert make(variants=None, seed=None, only="key").variants[2] == late


def test_a_seed_is_drawn_recorded_and_used_again(make, out, tmp_path):
    first = make(seed=None, no_pdf=True)
    assert record(out)["seed"] == first.seed == make(seed=None, no_pdf=True).seed
    assert len({make(seed=None, no_pdf=True, force=True).seed for _ in range(3)}) > 1


def test_a_partial_rebuild_keeps_what_still_holds(make, out):
    make()
    before = snapshot(out)
    for partly in ({"only": "quiz"}, {"only": "key"}, {"no_pdf": True}):
        assert make(**partly).removed == ()
        assert snapshot(out) == before


def test_parts_built_one_by_one_add_up_to_the_whole(make, out, tmp_path):
    for part in ("quiz", "solutions", "key", "sheets"):
        make(only=part)
    make(out=tmp_path / "whole")
    assert snapshot(out) == snapshot(tmp_path / "whole")


def test_a_partial_rebuild_leaves_nothing_stale(make, exam, out):
    names = make().variants
    make(variants=3, no_pdf=True)
    assert pdfs(out) == {
        f"{folder}/{name}.pdf" for folder in ("quizzes", "solutions", "sheets") for name in names
    }
    exam.write_text(exam.read_text() + "instructions: Open book.\n")
    assert set(make(variants=3, no_pdf=True).removed) == {f"quizzes/{name}.pdf" for name in names}
    assert not (out / "quizzes").exists()
    make(seed=8, no_pdf=True, force=True)
    assert set(snapshot(out)) == {"exam.json", "answer-key.csv"}


def test_users_files_stay_even_with_force(make, out):
    make(only="quiz")
    (out / "quizzes" / "marked").mkdir()
    mine = dict.fromkeys(["notes.txt", "quizzes/COVER.pdf", "quizzes/marked/one.pdf"], b"mine")
    for name, content in mine.items():
        (out / name).write_bytes(content)
    make(seed=8, no_pdf=True, force=True)
    assert mine.items() <= snapshot(out).items()


@pytest.mark.parametrize(
    ("name", "content"),
    [("exam.json", ""), ("exam.json", "[1]"), ("exam.json", '{"variants": [3]}'), ("print.pdf", "mine")],
)
def test_a_file_of_unknown_origin_is_not_written_over(make, out, name, content):
    out.mkdir()
    (out / name).write_text(content)
    with pytest.raises(InputError, match=f"{name}.*--force"):
        make(only="quiz")
    assert snapshot(out) == {name: content.encode()}
    make(only="quiz", force=True)
    assert (out / name).read_bytes() != content.encode()


def test_a_record_that_an_editor_has_reformatted_is_still_the_same_exam(make, out):
    make(only="quiz")
    before = snapshot(out)
    (out / "exam.json").write_text(json.dumps(record(out), indent=2, sort_keys=True), encoding="utf-16")
    make(no_pdf=True)
    assert snapshot(out) == before
