"""A built exam whose first item has three options on some papers and four on others, from paper to grades."""

import json

import numpy as np
import pypdfium2 as pdfium
import pytest

from quizgen.build import build
from quizgen.grading.run import grade
from tests.few_options import EXAM, by_hand
from tests.grading.exams import rows, scores
from tests.grading.scans.marking import PX, Paper
from tests.grading.scans.scanning import Capture, capture, save
from tests.grading.test_outputs import pdf_text


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("few")
    build(EXAM, variants=12, seed=1, out=folder, engine="typst", jobs=1)
    return folder


@pytest.fixture(scope="module")
def papers(exam):
    """A paper for each number of options on item 1a."""
    variants = json.loads((exam / "exam.json").read_text("utf-8"))["variants"]
    found = {len(paper["items"][0]["options"]): paper for paper in variants}
    assert sorted(found) == [3, 4]
    return found


def label(paper, place, *values):
    options = paper["items"][place]["options"]
    return next(each["label"] for each in options if each["values"] == pytest.approx(values, rel=0.006))


def answers(paper):
    """Right ones, and those of a student who gives each support the whole load."""
    key = by_hand(paper["questions"][0]["stem"])
    right = [label(paper, 0, key.right), label(paper, 1, key.left, key.moment), f"{key.stress:.4g}"]
    whole = [label(paper, 0, key.load), label(paper, 1, key.load, key.moment * key.load / key.left), ""]
    return key, right, whole


def graded(exam, folder, *students, feedback=False):
    lines = [",".join((str(n), paper["id"], *cells)) for n, (paper, cells) in enumerate(students, 1)]
    (folder / "answers.csv").write_text("\n".join(["student_id,variant,1a,1b,1c", *lines]))
    return grade(exam, [folder / "answers.csv"], out=folder / "grades", feedback=feedback, jobs=1)


def test_the_paper_and_the_sheet_have_only_the_options_that_there_are(exam, papers):
    for count, paper in papers.items():
        assert [each["label"] for each in paper["bubbles"] if each["item"] == "1a"] == [*"ABCD"[:count]]
        text = pdf_text(exam / "quizzes" / f"{paper['id']}.pdf")
        assert (text.count("Ⓒ"), text.count("Ⓓ")) == (2, count - 3)


def test_simulated_scans_are_read_and_graded(exam, papers, tmp_path):
    images, rng = [], np.random.default_rng(1)
    for count, paper in papers.items():
        page = pdfium.PdfDocument(exam / "sheets" / f"{paper['id']}.pdf")[0]
        sheet = Paper(np.array(page.render(PX * 25.4 / 72).to_pil().convert("L")), paper, 1, rng)
        _, right, whole = answers(paper)
        marks = {"student_id": str(count) * len(sheet.fields["student_id"].groups)}
        for item, text in (marks | {"1a": whole[0], "1b": right[1], "1c": right[2]}).items():
            sheet.answer(item, text)
        images.append(capture(sheet.image, Capture(), rng))
    grades = grade(exam, [save(images, tmp_path / "pile.pdf")], out=tmp_path / "out", feedback=False, jobs=1)
    assert not grades.reviews
    assert list(scores(grades).values()) == [2.75, 2.75]


def test_a_fourth_letter_goes_to_review_only_where_there_are_three(exam, papers, tmp_path):
    grades = graded(exam, tmp_path, *((papers[n], ["D", *answers(papers[n])[1][1:]]) for n in (3, 4)))
    (review,) = rows(grades.out / "review.csv")
    assert (review["student_id"], review["item"]) == ("1", "1a")
    assert "none of the options A, B, C." in " ".join(review.values())
    assert grades.results[0].outcomes[0].points == 0  # not a penalty


def test_half_a_pair_earns_partial_credit_and_neither_half_costs(exam, papers, tmp_path):
    paper = papers[3]
    _, right, whole = answers(paper)
    (half,) = {"A", "B", "C"} - {right[1], whole[1]}
    grades = graded(exam, tmp_path, *((paper, [right[0], pair, right[2]]) for pair in (half, whole[1])))
    assert scores(grades) == {"1": 3, "2": 1.5}


def test_a_mistake_is_counted_among_those_who_were_offered_it(exam, papers, tmp_path):
    key, right, _ = answers(papers[4])
    shared = papers[4], [label(papers[4], 0, key.load / 2), *right[1:]]
    grades = graded(exam, tmp_path, shared, (papers[4], right), (papers[3], answers(papers[3])[1]))
    (found,) = grades.statistics.misconceptions
    assert (found.name, found.made, found.offered) == ("sample-shared", 1, 2)
    assert grades.statistics.problems[0].parts[0].difficulty == pytest.approx((1 + 1 - 0.25) / 3)


def test_a_typed_value_is_firm_shared_or_rare(exam, papers, tmp_path):
    key, right, _ = answers(papers[3])
    typed = [key.stress * factor for factor in (key.load / key.left, 4, 1 / 3)]
    students = [(papers[3], [*right[:2], f"{each:.4g}"]) for each in typed]
    grades = graded(exam, tmp_path, *students, feedback=True)
    assert scores(grades) == {"1": 3.5, "2": 3.5, "3": 3}
    assert [each.name for each in grades.statistics.misconceptions] == ["sample-whole"]
    listed = json.loads((grades.out / "mistakes.json").read_text("utf-8"))["students"]
    assert [each["mistakes"] for each in listed] == [{"sample-whole": 1}, {}, {}]
    assert all(each["missed"] == ["sample-span"] for each in listed)
    # The solution that follows explains every mistake, so only what is said to the student counts.
    texts = [pdf_text(grades.out / "feedback" / f"{n}.pdf") for n in "123"]
    firm, shared, rare = (text[: text.index("Worked solutions")] for text in texts)
    assert " may " not in firm and f" {key.load:g} kN. It is" in firm and "_" not in firm
    assert "may be because" in shared and "same answer follows if" in shared
    assert "Possibly: Modulus tripled. This may be because" in rare
