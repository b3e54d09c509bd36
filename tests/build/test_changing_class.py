"""Students come and go, and no recorded paper changes."""

import csv
import json
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest

import quizgen
from quizgen.build import build
from quizgen.cli import main
from quizgen.errors import InputError
from quizgen.exams.roster import read_rosters
from quizgen.locks import process_lock
from tests.build.folders import record, snapshot
from tests.release.stored import BANK, FOLDER
from tests.render.samples import text_of


@pytest.fixture
def listed(tmp_path):
    def write(*rows, name="class.csv", header="id,name"):
        (tmp_path / name).write_text("\n".join([header, *rows]), encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def named(make):
    return lambda *rosters, **more: make(**{"variants": None, "seed": 7, "roster": rosters} | more)


def own_pdfs(out):
    return {name: data for name, data in snapshot(out).items() if "/" in name}


def answered(out, *sittings):
    """A table in which each (student, variant's record) has every answer right."""

    def key(item):
        if item["kind"] == "open":
            return item["points"]
        return (
            next((o["label"] for o in item["options"] if o["correct"]), None) or item["answer"]["values"][0]
        )

    rows = [
        {"student_id": student, "variant": paper["id"]} | {i["number"]: key(i) for i in paper["items"]}
        for student, paper in sittings
    ]
    with (path := out.parent / "answers.csv").open("w", newline="") as stream:
        writer = csv.DictWriter(stream, dict.fromkeys(name for row in rows for name in row))
        writer.writeheader()
        writer.writerows(rows)
    return path


def graded(out, *inputs):
    shutil.rmtree(out / "grades", ignore_errors=True)
    return quizgen.grade_exam(out, list(inputs), feedback=False, jobs=1)


def outcome(grades):
    return {each.student.id: (each.status, each.percent) for each in grades.results}


def test_several_rosters_and_spares(exam, out, listed):
    first, second = listed("1,Sample A", "2,Sample B"), listed('2,"B, Sample"', "3,Sample C", name="b.csv")
    command = ["build", str(exam), "--out", str(out), "--no-pdf", "--jobs", "1"]
    assert main([*command, "--roster", str(first), "--roster", str(second), "--spares", "2"]) == 0
    papers = record(out)["variants"]
    assert [each["student_id"] for each in papers] == ["1", "2", "3", None, None]
    for flags in ([], ["--spares", "1"], ["--spares", "3"]):
        assert main([*command, *flags]) == 0
    assert record(out)["variants"][:-1] == papers
    grades = graded(out, answered(out, ("1", papers[0]), ("2", papers[3]), ("3", papers[2])))
    assert outcome(grades) == dict.fromkeys("123", ("final", 100))


def test_one_id_with_two_names_is_refused(named, listed):
    with pytest.raises(InputError, match=r"b\.csv, row 2: id 1 is Sample B, but Sample A in .*class\.csv"):
        named(listed("1,Sample A"), listed("1,Sample B", name="b.csv"))


def test_an_id_that_lost_its_zeros_on_one_list_is_one_student(listed):
    lists = listed("012,Sample A", "7,Sample B"), listed("12,Sample A", "007,Sample C", name="b.csv")
    assert [each.id for each in read_rosters(lists, None, None, print)] == ["012", "7", "007"]


def test_a_print_file_that_is_the_only_copy_of_its_papers_is_kept(out, listed):
    out.mkdir()
    shutil.copy(FOLDER / "named" / "exam.json", out)
    (out / "print.pdf").write_bytes(b"the printed papers")
    rosters = [FOLDER / "named" / "roster.csv", listed("0099,Sample Student 99")]
    for _ in range(2):
        build(BANK / "exams" / "sample-quiz.yaml", roster=rosters, out=out, no_pdf=True, jobs=1)
        assert (out / "print-earlier.pdf").read_bytes() == b"the printed papers"


def test_one_joins_and_one_leaves(named, out, listed):
    named(listed("01,Sample A", "02,Sample B"))
    before, papers = own_pdfs(out), record(out)["variants"]
    built = named(listed("3,Sample C", "2,Sample B"), engine="weasyprint", only="quiz,sheets")
    assert before.items() < own_pdfs(out).items()
    *old, new = record(out)["variants"]
    assert (old, built.added) == (papers, (new["id"],))
    for file, who in (("print.pdf", "BC"), ("print-new.pdf", "C")):
        assert "".join(each for each in "ABC" if f"Name:Sample{each}" in text_of(out / file)) == who
    sat = [("02", old[1]), ("3", new)]
    assert outcome(graded(out, answered(out, *sat))) == dict.fromkeys(["02", "3"], ("final", 100))
    assert outcome(graded(out, answered(out, *sat, ("01", old[0]))))["01"] == ("final", 100)
    assert named(listed("01,Sample A", "02,Sample B", "3,Sample C"), no_pdf=True).added == ()
    assert outcome(graded(out, answered(out, *sat)))["01"] == ("absent", None)


def test_an_edited_exam_is_extended_but_not_overwritten(named, exam, out, listed):
    named(listed("1,Sample A"))
    before, (paper,) = own_pdfs(out), record(out)["variants"]
    exam.write_text(exam.read_text().replace("kind: numeric", "kind: choice, points: 9"))
    with pytest.raises(InputError, match="different exam of the same title"):
        named(listed("1,Sample A"))
    for _ in range(2):
        named(listed("1,Sample A", "2,Sample B"), seed=None)
        assert before.items() < own_pdfs(out).items()
    old, new = record(out)["variants"]
    assert old == paper
    assert [(item["kind"], item["points"]) for item in new["items"][1:]] == [("choice", 2)]
    assert all(each in text_of(out / "answer-key.pdf") for each in (old["id"], new["id"]))
    assert old["items"][1]["key"].split()[0] in text_of(out / "answer-key.pdf")

    exam.write_text(exam.read_text().replace("reinforced-concrete", "shaft-diameter"))
    with pytest.raises(InputError, match="different exam"):
        named(listed("1,Sample A", "2,Sample B", "3,Sample C"))


def test_a_folder_of_the_first_release_gains_a_student(out, listed):
    out.mkdir()
    shutil.copy(FOLDER / "named" / "exam.json", out)
    first = record(out)
    late = listed("0099,Sample Student 99")
    rosters = [FOLDER / "named" / "roster.csv", late]
    built = build(BANK / "exams" / "sample-quiz.yaml", roster=rosters, out=out, engine="typst", jobs=1)
    *old, new = record(out)["variants"]
    assert (old, record(out)["exam"]) == (first["variants"], first["exam"])
    assert first["mistakes"].items() <= record(out)["mistakes"].items()
    assert "print-new.pdf" in built.pdfs

    stored = FOLDER / "named"
    grades = graded(out, stored / "responses.csv", stored / "sheet.jpg", answered(out, ("0099", new)))
    alone = quizgen.grade_exam(
        stored, [stored / "responses.csv", stored / "sheet.jpg"], out=out.parent / "g", feedback=False, jobs=1
    )
    assert outcome(grades) == outcome(alone) | {"0099": ("final", 100)}
    figures = [[(p.students, p.difficulty) for p in each.statistics.problems] for each in (grades, alone)]
    assert figures[0] == figures[1] + [(1, 1.0)] * 3
    assert "later papers" in grades.statistics.problems[-1].title


@pytest.mark.parametrize("edited", [False, True])
def test_large_print_afterwards_loses_no_sheet(named, exam, out, listed, edited):
    named(listed("1,Sample A"), only="quiz,sheets")
    before, (paper,) = own_pdfs(out), record(out)["variants"]
    if edited:
        exam.write_text(exam.read_text().replace("numeric", "choice"))
    named(listed("1,Sample A,yes", header="id,name,large print"), only="quiz,sheets")
    assert named(listed("1,Sample A"), no_pdf=True).added == ()
    old, large = record(out)["variants"]
    assert (old, large["sheet"]["scale"]) == (paper, 1.5)
    assert (old["items"] != large["items"]) == edited
    assert before.items() < own_pdfs(out).items()
    assert old["id"] not in text_of(out / "print.pdf")
    for each in (old, large):
        assert outcome(graded(out, answered(out, ("1", each)))) == {"1": ("final", 100)}
    unsaid = graded(out, answered(out, ("1", old | {"id": ""})))
    assert (unsaid.results[0].status == "final") != edited


@pytest.mark.parametrize("more", ["", ", options: 3"], ids=["same edition", "later edition"])
def test_a_bonus_afterwards(named, exam, out, listed, more):
    named(listed("1,Sample A"), no_pdf=True)
    (paper,) = record(out)["variants"]
    exam.write_text(exam.read_text().replace("parts: [a]", f"parts: [a], bonus: true{more}"))
    named(no_pdf=True)
    assert record(out)["variants"][0]["sheet"] == paper["sheet"]
    assert outcome(graded(out, answered(out, ("1", paper)))) == {"1": ("final", 150)}


@pytest.mark.parametrize(
    ("heading", "stay", "go"),
    [
        ("Enrollment Status", ["Active", "", "Waitlisted", "Audit", "D"], ["WITHDRAWN", "Drop - late"]),
        ("Roles", ["Student", "Student; Tutor"], ["Non-editing teacher", "TaEnrollment", "Teacher; Manager"]),
        ("Drop date", ["", "-"], ["2031-02-03"]),
        ("Town", ["TA", "Baja"], []),
    ],
)
def test_staff_and_leavers_are_left_out(listed, heading, stay, go):
    rows = [f"{n},Sample {n},{cell}" for n, cell in enumerate(stay + go)]
    notes = []
    students = read_rosters([listed(*rows, header=f"id,name,{heading}")], None, None, notes.append)
    assert [int(each.id) for each in students] == list(range(len(stay)))
    assert "".join(notes).count("(id ") == len(go)


@pytest.mark.parametrize("top", ["", "# Field order: student_id,last_name,first_name,status,comment,section"])
def test_a_webwork_class_list(listed, top):
    rows = (
        "71 ,Alpha ,Sample ,C ,note ,S1 , ,a@example.org ,sa ,secret ,0",
        ",Beta,Sample,audit,,S2,,,sb",
        "73,Gamma,Sample,D,,S1,,,sg",
        "74,Delta,Sample,C,,,,,sd,secret,10",
    )
    students = read_rosters([listed(*rows, name="class.lst", header=top)], None, None, print)
    assert [(each.id, each.name, each.section, each.email) for each in students] == [
        ("71", "Sample Alpha", "S1", "a@example.org"),
        ("sb", "Sample Beta", "S2", ""),
    ]


def test_a_spreadsheets_error_is_no_webwork_comment(listed):
    path = listed("#REF!,Alpha,Sample,C,,,,,sa", "#72,Beta,Sample,C,,,,,sb", name="class.lst", header="")
    assert [each.login for each in read_rosters([path], None, None, print)] == ["sa"]


@pytest.mark.parametrize(
    ("command", "dropped"),
    [
        ("build missing.yaml --seed 1 --seed 2", "--seed 1"),
        ("build missing.yaml --answer-sheet --no-answer-sheet", "--answer-sheet"),
        ("grade a b --corrections c --corrections d", "--corrections c"),
        ("export missing.yaml --format moodle --out a --out b", "--out a"),
        ("show dam-planks --units si --units us", "--units si"),
    ],
)
def test_no_flag_drops_a_value_in_silence(command, dropped, capsys):
    main(command.split())
    assert f"'{dropped}' is not used" in capsys.readouterr().err


def test_only_gathers_its_values(exam, out):
    flags = "--variants 1 --engine typst --jobs 1 --only key --only solutions".split()
    assert main(["build", str(exam), "--out", str(out), *flags]) == 0
    assert (out / "answer-key.pdf").exists()
    assert len(own_pdfs(out)) == 1


def test_of_two_threads_one_wins_whole(make, out):
    with ThreadPoolExecutor() as pool:
        runs = {seed: pool.submit(make, seed=seed, only="quiz") for seed in (1, 2)}
    winner = runs.pop(record(out)["seed"]).result()
    assert isinstance(runs.popitem()[1].exception(), InputError)
    assert set(own_pdfs(out)) == {f"quizzes/{each}.pdf" for each in winner.variants}


def test_a_second_process_waits_and_then_sees_the_firsts_exam(make, exam, out, tmp_path):
    command = [sys.executable, "-m", "quizgen", "build", exam, "--out", out, "--no-pdf", "--seed", "8"]
    with process_lock(out, Event().wait):
        second = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
        assert "Waiting for another run" in second.stderr.readline()
        make(no_pdf=True, out=tmp_path / "first").folder.rename(out)
    assert "different exam" in second.communicate()[1]
    assert json.loads((out / "exam.json").read_bytes())["seed"] == 7
    assert not list(tmp_path.glob(".*"))
