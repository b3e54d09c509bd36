import pytest
from openpyxl import Workbook

from quizgen.errors import InputError
from quizgen.exams.roster import read_listings
from quizgen.exams.variant import Student

PLAIN = "student_id,name,email\n007,Sämple One,one@example.edu\n012,Sample Two,two@example.edu\n"
BLACKBOARD = (
    '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\t'
    '"Exam 1 [Total Pts: 100 Score] |123456"\n'
    '"One"\t"Sämple"\t"sone"\t"007"\t"2030-01-02 10:00:00"\t"Yes"\t""\n'
    '"Two"\t"Sample"\t"stwo"\t"012"\t""\t"Yes"\t"71.00"\n'
)
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (55),Current Score\n"
    ",,,,,Manual Posting,\n"
    "    Points Possible,,,,,10.00,(read only)\n"
    '"One, Sample",71,007,sone,Lab 1,EX,\n'
    '"=""=Two, Sample""",72,,stwo,Lab 2,N/A,\n'
    '"Student, Test",99,,0a1b2c3d4e5f,Lab 1,,\n'
)
LAYOUTS = {
    "plain": PLAIN,
    "BOM": PLAIN.encode("utf-8-sig"),
    "cp1252 with semicolons": PLAIN.replace(",", ";").encode("cp1252"),
    "title, gaps and a total": "Class list, autumn\n\n" + PLAIN.replace("\n012", "\n,,\n012") + "Total: 2\n",
    "other spellings": "FULL NAME , Student No.\n Sämple  One , 007\nSample Two,012\n",
    "Moodle": '"First name",Surname,"ID number",Institution,Department,"Email address","Quiz: A (Real)",'
    '"Course total","Last downloaded from this course"\n'
    "Sämple,One,007,,,one@example.edu,-,-,1900000000\nSample,Two,012,,,two@example.edu,7,7,1900000000\n",
    "Moodle in German": "Vorname\tNachname\tID-Nummer\tE-Mail-Adresse\n"
    "Sämple\tOne\t007\t\nSample\tTwo\t012\t\n",
    "Blackboard": BLACKBOARD.encode("utf-16"),
    "Brightspace": "OrgDefinedId,Username,Last Name,First Name,Email,"
    "Quiz Points Grade <Numeric MaxPoints:11>,"
    "End-of-Line Indicator\n#007,#sone,One,Sämple,one@example.edu,,#\n#012,#stwo,Two,Sample,,3,#\n",
    "Canvas with split names": "LastName;FirstName;ID;SIS User ID;SIS Login ID;Integration ID;Section;Quiz\n"
    "    Points Possible;;;;;;;10,00\nOne;Sämple;71;007;sone;;A;\nTwo;Sample;72;012;stwo;;A;7,50\n"
    "Student;Test;99;;0a1b2c;;A;\n",
    "ParScore": "007,One,Sämple\n012,Two,Sample\n",
}


def read_roster(path):
    return [each.student for each in read_listings(path)]


@pytest.fixture
def file(tmp_path):
    def file(content):
        path = tmp_path / "roster.xls"  # as Blackboard names its text
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return file


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_layout_gives_the_same_class(file, name):
    found = [(student.id, student.name) for student in read_roster(file(LAYOUTS[name]))]
    assert found == [("007", "Sämple One"), ("012", "Sample Two")]


def test_canvas_keeps_its_own_number_apart_and_has_rows_that_are_no_students(file):
    assert [(each.row, each.student) for each in read_listings(file(CANVAS))] == [
        (4, Student("007", "One, Sample", "", "sone", "71", "Lab 1")),
        (5, Student("stwo", "=Two, Sample", "", "stwo", "72", "Lab 2")),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("First name,Last name,ID number,Email address\nSample,One,,one@example.edu\n", "one@example.edu"),
        ("Username,End-of-Line Indicator\n#sone,#\n", "sone"),
        ("Name\nSample One\n", "Sample One"),
        ("id,name\n007,Test Student\n", "007"),
        ("id,name\n007,Sum\n", "007"),
    ],
)
def test_what_serves_as_an_id(file, text, expected):
    assert [student.id for student in read_roster(file(text))] == [expected]


def test_a_workbook_with_a_sheet_for_each_section(tmp_path):
    book = Workbook()
    book.active.append(["Read me first"])
    for title, number in (("A", 7), ("B", 123456789012)):
        sheet = book.create_sheet(title)
        sheet.append(["Student ID", "Name"])
        sheet.append([number, f"Sample {title}"])
        sheet["A2"].number_format = "000"
    book.save(tmp_path / "class.xlsx")
    assert [student.id for student in read_roster(tmp_path / "class.xlsx")] == ["007", "123456789012"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLAIN + "007,Sample Three,\n", r"row 4: 007 \(Sample Three\) is listed twice; see .* row 2"),
        (PLAIN + ",Sample Three,\n", "row 4: Sample Three has no student id"),
        (PLAIN + "1.23457E+11,Sample Three,\n", "row 4: a spreadsheet has rounded"),
        ("id,name\n007,One, Sample\n", "row 2: more cells than the header"),
        ("id,name\n", "no students"),
        ("colour,size\nred,3\n", "no header row"),
        ("", "empty"),
    ],
)
def test_a_faulty_roster_is_refused_with_its_row(file, text, message):
    with pytest.raises(InputError, match=rf"roster\.xls.*{message}"):
        read_roster(file(text))
