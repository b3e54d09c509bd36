"""Response tables in the layouts of scanners, scanning offices and online forms.

In each, 001 has K7Q2 of BUBBLES and answers B A D C T for 5 points, and 002 has M3XA and earns 2.
"""

import pytest
from openpyxl import Workbook

from quizgen.errors import InputError
from tests.grading.exams import BUBBLES, FULL, HEADER, ONE_PAPER, ROSTER, exam, numeric, paper, rows, scores

Q = "Q1,Q2,Q3,Q4,Q5"
VERSIONS = {"1": "K7Q2", "2": "M3XA"}
PLAIN = "student_id,variant,1,2a,2b,3,4\n001,K7Q2,B,A,D,C,T\n002,M3XA,D,C,B,,T\n"


def each(pattern):
    return ",".join(pattern.replace("#", str(number)) for number in range(1, 6))


def zipgrade(answers, key):
    return ",".join(
        f"{a.strip()},{k},{int(a == k)},{'XC'[a == k]}" for a, k in zip(answers, key, strict=True)
    )


def gradescope(answers, key):
    return ",".join(f"{int(a == k)}.0,{a.strip()},{k}" for a, k in zip(answers, key, strict=True))


ZIPGRADE = (
    "QuizName,QuizClass,FirstName,LastName,StudentID,CustomID,Earned Points,Possible Points,PercentCorrect,"
    f"QuizCreated,DataExported,Key Version,{each('Stu#,PriKey#,Points#,Mark#')}\r\n"
)
GRADESCOPE = (
    "First Name,Last Name,Student ID,Email,Status,Version,"
    + each("Question # Score,Question # Student Response(s),Question # Correct Response")
    + "\n"
)
LAYOUTS = {
    "plain": PLAIN,
    "other spellings": "Quiz 1\n\nVersion;Student No.;Q 1;q2a;2(b);Item 3;Question 4\n"
    "k7q2;001;b;a;d;c;True\n;;;\nm3xa;002;d;c;b;;true\n;Average\n",
    "columns in another order": "4,3,2b,2a,1,variant,id\nT,C,D,A,B,K7Q2,001\nT,,B,C,D,M3XA,002\n",
    "UTF-16 with tabs": PLAIN.replace(",", "\t").encode("utf-16"),
    "ZipGrade website": f"{ZIPGRADE}Quiz,A,Sample,One,001,,5,5,100,,,1,{zipgrade('BADCA', 'BADCA')}\r\n"
    f"Quiz,A,Sample,Two,002,,2,5,40,,,2,{zipgrade('DCB A', 'DCABB')}\r\n",
    "ZipGrade phone": "QuizName,FirstName,LastName,ZipGradeID,ExternalID,EarnedPts,PossiblePts,KeyVersion,"
    f"{each('Stu#,Key#,PossPt#,Mark#')}\nQuiz,Sample,One,001,,5,5,A,{zipgrade('BADCA', 'BADCA')}\n"
    f"Quiz,Sample,Two,002,,2,5,B,{zipgrade('DCB A', 'DCABB')}\n",
    "Gradescope": f"{GRADESCOPE}Sample,One,001,one@example.edu,Graded,A,{gradescope('BADCA', 'BADCA')}\n"
    f"Sample,Two,002,two@example.edu,Graded,B,{gradescope('DCB A', 'DCABB')}\n",
    "OpenMCR": f"Last Name,First Name,Middle Name,Test Form Code,Student ID,Course ID,Source File,{Q},Q6\n"
    "ONE,SAMPLE,,K7Q2,001,9,a.png,B,A,D,C,A,\nTWO,SAMPLE,,M3XA,002,9,b.png,D,C,B,G,A,\n",
    "Akindi": "Student ID,Grade,Version,Q1 (first),Q2 - second,Q3,Q4,Q5\n"
    "001,100,K7Q2,b,a,d,c,a\n002,40,M3XA,d,c,b,,a\n",
    "Google Forms": "Timestamp,Username,Total score,Student ID,Student ID [Score],Variant,1. Find the stress,"
    "1. Find the stress [Score],1. Find the stress [Feedback],"
    "2a. Find it at both points,2b. Next,3. Last,4. So?\n"
    "2030/01/02,one@example.edu,5 / 5,001,-- / 0,K7Q2,5 MPa,1.00 / 1,,A) 5 MPa,(D) 5 MPa,C,True\n"
    "2030/01/02,two@example.edu,2 / 5,002,-- / 0,M3XA,5 MPa,1.00 / 1,,C. 5 MPa,10 MPa,,True\n",
    "no header": "001,K7Q2,B,A,D,C,T\n002,M3XA,D,C,B,,T\n",
}
NUMBERED_VERSIONS = {
    "Remark": f"Student Number,Version,{Q},Q6,Q7\n001,1,B,A,D,C,A,BLANK,BLANK\n"
    "002,2,D,C,B,BLANK,A,BLANK,BLANK\n",
    "tab-separated .dlm": "001\t1\tb\ta\td\tc\ta\n002\t2\td\tc\tb\t\ta\n",
    "a course line and keys above": "MECH 2P04\n\nKey,1,B,A,D,C,A\nKey,2,D,C,A,B,B\n\n"
    "001,1,B,A,D,C,A\n002,2,D,C,B,-,A\n",
}


@pytest.mark.parametrize("name", LAYOUTS | NUMBERED_VERSIONS)
def test_each_layout_gives_the_same_grades_and_the_same_plain_table(run, name):
    versions = VERSIONS if name in NUMBERED_VERSIONS else None
    grades = run((LAYOUTS | NUMBERED_VERSIONS)[name], exam=BUBBLES, versions=versions)
    assert (scores(grades), grades.reviews) == ({"001": 5, "002": 2}, ())
    table = [",".join(list(row.values())[:7]).replace("-", "") for row in rows(grades.out / "responses.csv")]
    assert table == PLAIN.splitlines()[1:]
    assert scores(run(grades.out / "responses.csv", exam=BUBBLES)) == {"001": 5, "002": 2}


def test_microsoft_forms_counter_is_no_student_id(run, tmp_path):
    book = Workbook()
    items = ["1. Stress", "Points - 1. Stress", "Feedback - 1. Stress", "2a. A", "2b. B", "3. C", "4. D"]
    book.active.append(["ID", "Start time", "Completion time", "Email", "Name", "Total points", *items])
    book.active.append([2, "", "", "one@example.edu", "Sample One", 5, "B", 1, "", "A", "D", "C", True])
    book.active.append([1, "", "", "two@example.edu", "Sample Two", 1, "A", 0, "", "A", "A", "A", False])
    book.save(tmp_path / "form.xlsx")
    assert scores(run(tmp_path / "form.xlsx", exam=ONE_PAPER, roster=ROSTER)) == {"001": 5, "002": 1}


def test_a_key_in_the_first_row_names_the_variant(run):
    grades = run("KEY,,5,D,C,A,B,B\nSAMPLE,002,,D,C,B,,A\n", exam=BUBBLES)
    assert [(r.student.id, r.variant, r.score, r.status) for r in grades.results] == [
        ("002", "M3XA", 2, "final")
    ]


def test_an_exam_of_one_version_needs_no_version_column(run):
    assert scores(run("001\tB\tA\tD\tC\tA\n002\tB\tB\t\t\t\n", exam=ONE_PAPER)) == {"001": 5, "002": 1}


def test_a_version_letter_is_not_taken_for_the_first_answer(run):
    with pytest.raises(InputError, match="no header row"):
        run("001\tA\tB\tA\tD\tC\tA\n", exam=ONE_PAPER)


def test_versions_without_a_key_are_not_guessed(run):
    grades = run(NUMBERED_VERSIONS["tab-separated .dlm"], exam=BUBBLES)
    assert scores(grades) == {"001": None, "002": None}
    assert "--versions" in grades.reviews[0].fix
    with pytest.raises(InputError, match="no variant K7Q3"):
        run(PLAIN, exam=BUBBLES, versions={"1": "K7Q3"})


def test_rows_above_the_table_are_accounted_for(run):
    notes = run(NUMBERED_VERSIONS["a course line and keys above"], exam=BUBBLES, versions=VERSIONS).notes
    assert [note.split(", ")[1][:5] for note in notes if note.startswith("Skipped")] == ["row 3", "row 4"]


@pytest.mark.parametrize("cell", ["BD", "*", "A;B", "[A|B]", '"(A,B)"', "MULT", "--"])
def test_double_and_unscanned_marks_go_to_review(run, cell):
    grades = run(f"Student ID,Version,{Q}\n001,K7Q2,{cell},A,D,C,A\n", exam=BUBBLES)
    assert (scores(grades), [review.item for review in grades.reviews]) == ({"001": 4}, ["1"])


def test_openmcr_f_for_two_marks_is_not_false(run):
    grades = run(f"Test Form Code,Student ID,{Q}\nM3XA,001,F,C,A,B,F\n", exam=BUBBLES)
    assert (scores(grades), [review.item for review in grades.reviews]) == ({"001": 3}, ["1", "4"])


def test_gradescope_missing_is_absent(run):
    grades = run(LAYOUTS["Gradescope"] + "Sample,Three,003,three@example.edu,Missing\n", exam=BUBBLES)
    assert (grades.results[2].status, grades.results[2].score, grades.reviews[0].row) == ("absent", None, 4)


def test_the_id_that_is_on_the_class_list_is_used(run):
    table = f"{ZIPGRADE}Quiz,A,Sample,One,77,001,5,5,100,,,1,{zipgrade('BADCA', 'BADCA')}\n"
    assert scores(run(table, exam=BUBBLES, roster=ROSTER)) == {"001": 5, "002": None}


def test_a_scanner_key_that_contradicts_the_variant_stays_in_review_until_settled(run):
    table = f"{ZIPGRADE}Quiz,A,Sample,One,001,,5,5,100,,,M3XA,{zipgrade('BADCA', 'BADCA')}\n"
    sheet = run(table, exam=BUBBLES).out / "responses.csv"
    again = run(sheet, exam=BUBBLES)
    assert scores(again) == {"001": None}
    assert "key differs" in again.reviews[0].reason
    sheet.write_text(sheet.read_text().replace("?M3XA", "K7Q2"))
    settled = run(sheet, exam=BUBBLES)
    assert (scores(settled), settled.reviews) == ({"001": 5}, ())


@pytest.mark.parametrize(
    "table",
    [
        f"Quiz Name,ZipGrade ID,External Id,Num Correct,Key Version,{Q}\nQuiz,001,,4,K7Q2,1,1,0,1,1\n",
        f"id,variant,{each('Question # Score')}\n001,K7Q2,1,1,0,1,1\n",
        f"id,variant,{each('Mark#')}\n001,K7Q2,C,X,C,C,C\n",
        f"id,variant,{each('#: Problem (1.0 pts)')}\n001,K7Q2,1,1,0,1,1\n",
        *(
            f"id,variant,{Q}\n001,K7Q2,{right},{wrong},{right},{right},{wrong}\n"
            for right, wrong in [
                *("10", "CX", "CI", "YN", "TF", "RW", "✓✗"),
                *(("1.00 / 1", "0.00 / 1"), ("Correct", "Incorrect"), ("TRUE", "FALSE"), ("100%", "0%")),
            ]
        ),
    ],
)
def test_points_and_verdicts_are_never_read_as_choices(run, tmp_path, table):
    with pytest.raises(InputError, match=r"answers\.csv.*points"):
        run(table, exam=BUBBLES)
    assert not (tmp_path / "grades").exists()


def test_one_column_of_verdicts_among_choices_goes_to_review(run):
    grades = run(f"id,variant,{Q}\n001,K7Q2,B,A,D,C,T\n002,K7Q2,B,A,D,X,T\n", exam=BUBBLES)
    assert (scores(grades), [review.item for review in grades.reviews]) == ({"001": 4, "002": 4}, ["3", "3"])


def test_points_are_not_read_as_numeric_answers(run):
    record = exam(paper("K7Q2", [numeric("1", "dam", 20, "MPa"), numeric("2", "tee", 2, "kN·m")]))
    with pytest.raises(InputError, match="hold points"):
        run("id,1,2\n001,2,0\n002,0,1\n", exam=record)
    assert scores(run("id,1,2\n001,2,2\n002,0,1\n", exam=record)) == {"001": 2, "002": 0}


def test_a_bubble_scanner_and_a_table_of_the_other_items_make_one_paper(run):
    grades = run("id,variant,Q1,Q2,Q3,Q4\n001,K7Q2,B,A,A,B\n", "id,variant,1a,1b,5\n001,K7Q2,20,10,2\n")
    assert (scores(grades), grades.reviews) == ({"001": 11}, ())
    assert scores(run(grades.out / "responses.csv")) == {"001": 11}


def test_a_missing_column_is_not_a_blank_answer(run):
    grades = run("id,variant,1a,1b,2,3,4a,5\n001,K7Q2,20,10,B,A,T,3\n")
    assert (grades.results[0].status, grades.reviews[0].item) == ("provisional", "4b")


def test_numbered_columns_that_fit_no_order_are_not_graded(run):
    grades = run("id,variant,Q1,Q2,Q3,Q4,Q5,Q6\n001,K7Q2,B,A,D,C,A,B\n", exam=BUBBLES)
    assert scores(grades) == {"001": None}


def test_an_unquoted_decimal_comma_does_not_shift_answers_silently(run):
    grades = run(f"{HEADER}001,K7Q2,20,1,10,B,A,T,F,3\n002,{FULL}\n")
    assert [(r.status, r.score) for r in grades.results] == [("provisional", 0), ("final", 12)]


def test_a_comma_before_three_digits_is_settled_only_by_the_file_s_other_numbers(run):
    table = HEADER.replace(",", ";") + "001;K7Q2;20,000;{};B;A;T;F;3\n"
    assert [review.item for review in run(table.format("10")).reviews] == ["1a"]
    grades = run(table.format("10,1"))
    assert (scores(grades), grades.reviews) == ({"001": 12}, ())
    assert scores(run(grades.out / "responses.csv")) == {"001": 12}


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("", "empty"),
        (HEADER, "no responses"),
        (ROSTER, "--roster"),
        ("Nummer,variant,1a\n001,K7Q2,20\n", "no column names the students"),
        ("001K7Q2BADCA\n002M3XADCB A\n", "no header row"),
        ("id,variant,1,Q1\n001,K7Q2,A,B\n", "both item 1"),
    ],
)
def test_a_table_that_cannot_be_graded_says_why(run, table, message):
    with pytest.raises(InputError, match=rf"answers\.csv.*{message}"):
        run(table)
