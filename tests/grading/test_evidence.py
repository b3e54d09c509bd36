"""A grade is final only when the id, the name, the variant and the answers agree."""

import random
from itertools import product

import pytest

from quizgen.grading.run import grade
from tests.grading.exams import (
    BUBBLES,
    FULL,
    HEADER,
    NAMED,
    choice,
    exam,
    mixed,
    numeric,
    paper,
    rows,
    save,
    scores,
    statuses,
)

CLASS = "id,name\n4071,Robert Sámple\n4082,Jo Specimen\n5193,Wei Example\n"


@pytest.mark.parametrize(
    ("name", "status"),
    [
        *((name, "final") for name in ("Robret Sampel", "Bob Sample", "Bob", "SAMPLE Robert", "R. Sample")),
        *((name, "provisional") for name in ("Jo Specimen", "Speciman Jo", "Wei", "Nobody Listed")),
    ],
)
def test_the_name_against_the_id(run, name, status):
    assert statuses(run(f"name,{HEADER}{name},4071,{FULL}\n", roster=CLASS))["4071"] == status


def test_a_mistyped_id_gets_a_suggestion_and_its_correction_is_final(run):
    grades = run(f"{HEADER}4028,{FULL}\n4071,{FULL}\n", roster=CLASS)
    assert "Is it Jo Specimen (4082)," in grades.reviews[0].reason
    sheet = grades.out / "responses.csv"
    sheet.write_text(sheet.read_text().replace("4028", "4082").replace("4071", "5193"))
    assert statuses(run(sheet, roster=CLASS)) == {"4082": "final", "5193": "final", "4071": "absent"}


def choices(*keys):
    papers = ([choice(str(n), f"p{n}", letter) for n, letter in enumerate(key, 1)] for key in keys)
    return exam(*(paper(f"V{at}X", items) for at, items in enumerate(papers)))


def table(*answers):
    header = ",".join(str(n + 1) for n in range(len(answers[0])))
    return f"id,variant,{header}\n" + "".join(f"{n},V0X,{','.join(a)}\n" for n, a in enumerate(answers, 1))


def test_another_variant_s_answers_stay_in_review_until_confirmed(run):
    record = choices("ABCDABCDAB", "ABDABCDABC")
    sheet = run(table("ABDABCDABD"), exam=record).out / "responses.csv"
    assert "2 of 10 on V0X, but 9 of 10 on V1X" in run(sheet, exam=record).reviews[0].reason
    sheet.write_text(sheet.read_text().replace("V0X", "V0X!"))
    assert statuses(run(sheet, exam=record)) == {"1": "final"}


def test_guessing_is_no_doubt(run):
    dice = random.Random(1)
    record = choices(*(dice.choices("ABCD", k=12) for _ in range(30)))
    assert len(run(table(*(dice.choices("ABCD", k=12) for _ in range(200))), exam=record).reviews) <= 1


def test_counted_columns_are_settled_for_the_whole_file(run):
    answers = "id,variant,Q1,Q2,Q3,Q4,Q5,Q6,Q7,Q8\n1,K7Q2,,,B,A,A,B,,\n2,K7Q2,,,B,A,,,,\n"
    grades = run(answers, "id,5\n1,0\n2,0\n")
    assert (scores(grades), grades.reviews) == ({"1": 5, "2": 3}, ())


def test_any_roster_column_may_hold_the_ids(run):
    grades = run(f"{HEADER}7001,{FULL}\n", roster="id,name,card\nsone,Sample One,7001\n")
    assert statuses(grades) == {"sone": "final"}


@pytest.mark.parametrize("number", ["", "u1", "77"])
def test_canvas_gets_the_roster_s_own_identity_columns(run, number):
    roster = f'Student,ID,SIS User ID,SIS Login ID,Section\n"One, Sample",9,{number},u1,A\n'
    out = run(f"{HEADER}u1,{FULL}\n", roster=roster).out
    assert list(rows(out / "canvas.csv")[1].values())[:5] == ["One, Sample", "9", number, "u1", "A"]


def test_headings_can_be_named(run):
    answers = "Kenn;Blatt;Frage 1;Frage 2;Frage 3;Frage 4;Frage 5\n1;K7Q2;B;A;D;C;A\n"
    assert scores(run(answers, exam=BUBBLES, columns={"id": "Kenn", "variant": "Blatt"})) == {"1": 5}


def test_several_rosters_a_leaver_and_a_spare(run, write):
    record = exam(mixed("M3XA", 30, "DCFF", "1"), mixed("P4XA", 40, "DCFF", "2"), mixed("K7Q2", 20, "BATF"))
    rosters = [write("a.csv", "id\n1\n"), write("b.csv", "id\n3\n1\n")]
    grades = run(f"{HEADER}1,{FULL}\n2,{FULL}\n3,{FULL}\n", exam=record, roster=rosters)
    assert (scores(grades), grades.reviews) == ({"1": 12, "2": 12, "3": 12}, ())
    assert [row["ID number"] for row in rows(grades.out / "moodle.csv")] == ["1", "3"]


def test_a_make_up_fills_an_absence_and_a_second_sitting_is_queried(run, write, tmp_path):
    late = write("late.csv", "id,variant,1,2a,2b,3,4\n4082,K7Q2,B,A,D,C,F\n5193,K7Q2,B,A,D,C,T\n")
    grade(save(BUBBLES, tmp_path / "late"), late, feedback=False)
    grades = run(f"{HEADER}4071,{FULL}\n5193,{FULL}\n", roster=CLASS, makeup=tmp_path / "late")
    gradebook = {row["ID number"]: row["Sample quiz"] for row in rows(grades.out / "moodle.csv")}
    assert gradebook == {"4071": "12", "4082": "9.6"}
    assert [review.student.id for review in grades.reviews] == ["5193"]


def short(code, keys, value, student=None):
    """Three choices and a typed number."""
    items = [choice(str(n), f"p{n}", letter) for n, letter in enumerate(keys, 1)]
    return paper(code, [*items, numeric("4", "p4", value, "MPa", [(2, "full-depth")])], student)


THIRTY = exam(
    *(
        short(f"V{n}X", keys, 3.17 * 1.09**n)
        for n, keys in zip(range(30), product("ABCD", repeat=3), strict=False)
    )
)


@pytest.mark.parametrize(
    ("answers", "status"),
    [
        ("A,B,B,4.88", "provisional"),  # V5X's key, which shares one letter with V0X's AAA
        ("A,A,B,3.46", "provisional"),  # V1X's, which shares two
        ("A,B,B,1.23", "final"),  # among thirty variants, some key has these letters
        ("D,D,D,4.88", "final"),  # and some key has this number
        ("A,A,A,4.88", "final"),
    ],
)
def test_a_short_paper_that_is_perfect_on_one_of_thirty_variants(run, answers, status):
    assert statuses(run(f"id,variant,1,2,3,4\n1,V0X,{answers}\n", exam=THIRTY)) == {"1": status}


def test_a_few_typed_numbers_outweigh_many_wrong_ones(run):
    keys = {"V0X": 2.13, "V1X": 3.71}
    items = {
        code: [numeric(str(n), f"p{n}", key * n, "MPa") for n in range(1, 11)] for code, key in keys.items()
    }
    record = exam(*(paper(*each) for each in items.items()))
    grades = run(table(["3.71", "7.42", "11.1", *["999"] * 7], ["3.71", *["999"] * 9]), exam=record)
    assert statuses(grades) == {"1": "provisional", "2": "final"}


def test_two_papers_that_fit_each_other_count_together(run):
    record = choices("ABCDA", "BCDAB", "CDABC")
    assert statuses(run(table("BCDAD"), exam=record)) == {"1": "final"}
    both = table("BCDAD") + "2,V1X,A,B,C,D,D\n"
    assert statuses(run(both, exam=record)) == {"1": "provisional", "2": "provisional"}


def test_a_student_whom_the_last_build_dropped_is_in_no_gradebook(run):
    out = run(f"{HEADER}001,{FULL}\n002,M3XA,30,15,D,C,F,F,3\n", exam=NAMED | {"left": ["002"]}).out
    assert [row["ID number"] for row in rows(out / "moodle.csv")] == ["001"]
    assert [row["SIS User ID"] for row in rows(out / "canvas.csv")] == ["", "001"]


def test_staff_are_not_taken_for_an_absent_student(run):
    roster = "id,name,role\n11,Sample One,Student\n12,Sample Tutor,TA\n"
    reason = run(f"{HEADER}12,{FULL}\n", roster=roster).reviews[0].reason
    assert reason == "This id was left out of the class as staff or dropped: the roster says 'TA'."


def test_an_adjustment_for_all_says_that_it_leaves_out_a_make_up(run, write, tmp_path):
    grade(
        save(BUBBLES, tmp_path / "late"),
        write("late.csv", "id,variant,1,2a,2b,3,4\n2,K7Q2,B,A,D,C,T\n"),
        feedback=False,
    )
    grades = run(f"{HEADER}1,{FULL}\n", makeup=tmp_path / "late", corrections="adjust_all: [{points: 1}]")
    assert scores(grades) == {"1": 13, "2": 12}
    assert "Make-up scores are not adjusted" in grades.corrections[-1]


def test_two_near_namesakes_who_swap_ids_are_both_queried(run):
    roster = "id,name\n14,Daniel Tester\n15,Danielle Tester\n"
    swapped = run(f"name,{HEADER}Daniel Tester,15,{FULL}\nDanielle Tester,14,{FULL}\n", roster=roster)
    assert statuses(swapped) == {"14": "provisional", "15": "provisional"}
    own = run(f"name,{HEADER}Daniel Tester,14,{FULL}\nDaniel Tester,15,{FULL}\n", roster=roster)
    assert statuses(own) == {
        "14": "final",
        "15": "final",
    }  # Daniel has a paper, so the other is a short form.


def test_a_dropped_student_s_name_is_queried(run):
    roster = "id,name,status\n1,Alice Sample,Enrolled\n2,Bob Sample,Dropped\n"
    assert statuses(run(f"name,{HEADER}Bob Sample,1,{FULL}\n", roster=roster)) == {"1": "provisional"}


@pytest.mark.parametrize(("old", "new", "student"), [("K7Q2", "K7Q2!", "2"), ("\n2,", "\n1,", "1")])
def test_a_classmate_s_email_is_queried_until_it_is_settled(run, old, new, student):
    roster = "id,name,email\n1,Alice Sample,alice@example.org\n2,Bob Specimen,bob@example.org\n"
    sheet = run(f"email,{HEADER}alice@example.org,2,{FULL}\n", roster=roster).out / "responses.csv"
    assert statuses(run(sheet, roster=roster))["2"] == "provisional"
    sheet.write_text(sheet.read_text().replace(old, new))
    assert statuses(run(sheet, roster=roster))[student] == "final"


def test_an_id_in_doubt_stays_so_in_runs_without_the_roster(run):
    sheet = run(f"name,{HEADER}Jo Specimen,4071,{FULL}\n", roster=CLASS).out / "responses.csv"
    for _ in range(2):
        assert statuses(run(sheet)) == {"4071": "provisional"}
    sheet.write_text(sheet.read_text().replace("4071", "4082"))
    assert statuses(run(sheet)) == {"4082": "final"}


def test_a_late_paper_alone_does_not_settle_an_earlier_doubt(run, write):
    run(f"{HEADER}1,{FULL}\n2,{FULL.replace('20', 'about 20')}\n")
    grades = run(write("late.csv", f"{HEADER}3,{FULL}\n"))
    assert statuses(grades) == {"3": "final", "2": "provisional"}
    assert any("also name its responses.csv" in note for note in grades.notes)


def test_stray_files_and_the_roster_in_a_folder_are_left(run, write, tmp_path):
    (tmp_path / "pile").mkdir()
    write("pile/answers.csv", f"{HEADER}4071,{FULL}\n"), write("pile/notes.txt", "Room 3")
    grades = run(tmp_path / "pile", roster=write("pile/class.csv", CLASS))
    assert statuses(grades)["4071"] == "final" and any("notes.txt" in note for note in grades.notes)
