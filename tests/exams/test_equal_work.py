"""Equal papers, on a bank whose minutes are stated, so that each expected group can be seen by eye."""

import json
import shutil

import pytest

from quizgen.build import build
from quizgen.cli import main
from quizgen.errors import InputError
from quizgen.exams.assemble import generate_pool, generate_variant, plan_variants, variant_minutes
from quizgen.exams.duration import allowed_minutes
from quizgen.exams.spec import bank_exam, load_exam
from tests.release.stored import FOLDER

PROBLEM = """\
title: Sample
topics: [{topic}]
params: {{a: 1 to 900 mm, b: 1 to 900 mm}}
text: The sides are {{{{ a }}}} and {{{{ b }}}}.
steps: {{A: a * b, s: a + b}}
parts: [&area {{ask: A, about: the area, kind: numeric}}, &sum {{ask: s, about: the sum, kind: numeric}}]
"""
CASES = """\
cases:
  quick: {minutes: 2, parts: [*area]}
  plain: {minutes: [2, 6]}
  usual: {minutes: [6, 4]}
  long: {minutes: [2.5, 10]}
"""
TOTALS = {"p2": 2, "p4": 4, "p45": 4.5, "p5": 5, "p7": 7, "p20": 20}


@pytest.fixture
def exam(tmp_path):
    bank = tmp_path / "bank"
    bank.mkdir()
    (bank / "mixed.yaml").write_text(PROBLEM.format(topic="other") + CASES)
    for name, total in TOTALS.items():
        (bank / f"{name}.yaml").write_text(PROBLEM.format(topic="sample") + f"minutes: [{total - 1}, 1]")

    def write(*questions, top="title: Sample"):
        path = tmp_path / "exam.yaml"
        path.write_text(f"bank: bank\n{top}\nquestions:\n" + "".join(f"  - {each}\n" for each in questions))
        return path

    return write


def papers(path, count=40):
    loaded = load_exam(path)
    return [generate_variant(loaded, 7, each, solutions=False) for each in plan_variants(loaded, 7, count)]


def cases(questions):
    return {question.params["case"].text for question in questions}


def problems(path):
    return {question.problem for paper in papers(path) for question in paper.questions}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("", "plain usual"),  # 8 and 10 are just alike; so are 10 and 12.5, but that pair is longer
        ("parts: a", "quick plain long"),
        ("parts: b", "plain"),  # quick has no such part, and no two of 4, 6 and 10 are alike
        ("case: long", "long"),
        ("case: [quick, long]", "quick long"),
        ("case: Any", "quick plain usual long"),
        ("effort: any", "quick plain usual long"),
        ("effort: any, parts: b", "plain usual long"),
        ("case: usual, parts: b", "usual"),
    ],
)
def test_papers_and_pools_draw_these_cases(exam, keys, expected):
    path = exam(f"{{problem: mixed, {keys}}}")
    assert cases(paper.questions[0] for paper in papers(path)) == set(expected.split())
    assert cases(generate_pool(load_exam(path), 7, 0, 40)) == set(expected.split())


def test_practice_draws_every_case_unless_the_exam_names_some(exam, tmp_path):
    whole = bank_exam([tmp_path / "bank"], problems=["mixed"])
    assert cases(generate_pool(whole, 7, 0, 40)) == {"plain", "usual"}
    assert cases(generate_pool(whole, 7, 0, 40, practice=True)) == {"quick", "plain", "usual", "long"}
    named = load_exam(exam("{problem: mixed, case: long}"))
    assert cases(generate_pool(named, 7, 0, 10, practice=True)) == {"long"}


@pytest.mark.parametrize(
    ("questions", "expected"),
    [
        (["{pick: 1, topic: sample}"], "p4 p45 p5"),
        (["{pick: 3, topic: sample}"], "p4 p45 p5"),
        (["{pick: 4, topic: sample}"], "p4 p45 p5 p7"),
        (["{pick: 5, topic: sample}"], "p2 p4 p45 p5 p7"),
        (["{pick: 1, topic: sample, effort: any}"], " ".join(TOTALS)),
        (["{pick: 1, from: [p4, p5, p20]}", "{pick: 2, from: [p4, p5]}"], "p4 p5 p20"),
    ],
)
def test_picks_are_alike_and_widen_only_to_fill_the_paper(exam, questions, expected):
    assert problems(exam(*questions)) == set(expected.split())
    assert problems(exam(*reversed(questions))) == set(expected.split())


def test_pools_share_out_only_the_like_problems(exam):
    loaded = load_exam(exam("{pick: 2, topic: sample}"))
    first, second = ({each.problem for each in generate_pool(loaded, 7, slot, 6)} for slot in (0, 1))
    assert sorted([*first, *second]) == ["p4", "p45", "p5"]


def test_the_top_of_the_file_opts_out_and_a_question_opts_in(exam):
    path = exam("{pick: 1, topic: sample}", "{problem: mixed, effort: like}", top="effort: any")
    assert problems(path) == {"mixed", *TOTALS}
    assert cases(paper.questions[1] for paper in papers(path)) == {"plain", "usual"}


def test_a_picked_problem_keeps_to_its_like_cases(exam):
    drawn = [paper.questions[0] for paper in papers(exam("{pick: 1, from: [mixed, p2], effort: like}"))]
    assert cases(drawn) == {"plain", "usual"}


def test_points_go_by_effort_and_every_paper_is_worth_the_same(exam):
    questions = ["mixed", "{pick: 1, topic: sample}", "{problem: p20, points: 10}", "p7"]
    for paper in papers(exam(*questions, top="points: effort")):
        mixed, picked, own, plain = ([item.points for item in each.items] for each in paper.questions)
        # The median of 8 and 10 minutes is 9 points, shared as 2 to 6 or as 6 to 4.
        assert mixed == {"plain": [2, 7], "usual": [5.5, 3.5]}[paper.questions[0].params["case"].text]
        assert (sum(picked), own, plain) == (5, [9.5, 0.5], [6, 1])


def test_problems_that_every_paper_gets_keep_their_own_points(exam):
    path = exam("{pick: 2, from: [p4, p20]}", top="points: effort")
    for paper in papers(path, 6):
        assert {each.problem: each.points for each in paper.questions} == {"p4": 4, "p20": 20}
    loaded = load_exam(path)
    pools = [generate_pool(loaded, 7, slot, 3) for slot in (0, 1)]
    assert {(each.problem, each.points) for pool in pools for each in pool} == {("p4", 4), ("p20", 20)}
    assert loaded.notes == ()


def test_a_wide_pick_is_worth_its_median_and_says_so(exam):
    path = exam("{pick: 1, from: [p4, p20], effort: any}", top="points: effort")
    assert {paper.questions[0].points for paper in papers(path, 6)} == {12}
    (note,) = load_exam(path).notes
    assert "take 4 to 20 minutes, which is more than 25% apart, and each is worth 12 points" in note
    assert load_exam(exam("{pick: 1, from: [p4, p5]}")).notes == ()


def test_a_pick_that_mixes_marking_by_hand_with_other_marking_is_noted(exam, tmp_path):
    essay = "title: Essay\nminutes: 4\nparts: [{text: Explain shear flow., rubric: [{text: It is clear.}]}]"
    (tmp_path / "bank" / "essay.yaml").write_text(essay)
    (note,) = load_exam(exam("{pick: 1, from: [p4, essay]}")).notes
    assert "marked by hand (essay)" in note
    assert load_exam(exam("{pick: 2, from: [p4, essay]}")).notes == ()


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ("{problem: mixed, case: plane}", "'mixed' has no case 'plane'. Did you mean 'plain'?"),
        ("{problem: mixed, case: [plain, any]}", "'any' means every case"),
        ("{problem: mixed, case: {plain: 1}}", "'case' should be"),
        ("{problem: p2, case: plain}", "'p2' has no cases"),
        ("{problem: mixed, case: any, parts: b}", "'mixed' has no part 'b' in its case 'quick'"),
        ("{problem: mixed, parts: c}", "'mixed' has no part 'c'. Use one of: a, b."),
        ("{pick: 1, topic: sample, case: plain}", "a case's name goes with 'problem'"),
        ("{pick: 1, topic: sample, effort: 5}", "'effort' cannot be '5'"),
        ("{pick: 7, topic: sample}", "too few problems"),
    ],
)
def test_a_bad_value_is_reported_at_its_line(exam, question, message):
    with pytest.raises(InputError) as failure:
        load_exam(exam("dam-planks", question))
    assert f"exam.yaml, line 5: {message}" in str(failure.value)


def test_the_quick_estimate_is_that_of_the_papers(exam):
    path = exam("{problem: mixed, case: any}", "{problem: mixed, parts: a}", "{pick: 2, topic: sample}")
    loaded = load_exam(path)
    expected = [sum(question.minutes for question in paper.questions) for paper in papers(path)]
    assert variant_minutes(loaded, 7, plan_variants(loaded, 7, 40)) == expected


def test_build_gives_the_estimate_and_says_what_it_left_out(exam, tmp_path, capsys):
    path = exam("mixed", "{pick: 2, topic: sample}", top="duration: 15 min")
    assert (
        main(
            [
                "build",
                str(path),
                *"--variants 60 --seed 7 --no-pdf --jobs 1 --out".split(),
                str(tmp_path / "o"),
            ]
        )
        == 0
    )
    out, err = capsys.readouterr()
    assert "an estimated 16.5 to 19.5 minutes" in out  # 8 + 4 + 4.5, and 10 + 4.5 + 5
    first, second, third = err.splitlines()
    assert all(each in first for each in ("Question 1:", "quick (2), long (12.5)", "'case: any'"))
    assert all(each in second for each in ("Questions 2 to 3:", "p2 (2), p20 (20), p7 (7)", "'effort: any'"))
    assert "estimated 19.5 minutes, but 'duration' is 15 min" in third


@pytest.mark.parametrize("duration", ["19 minutes", "1 hour", "until noon"])
def test_an_exam_that_about_fits_gets_no_note(exam, tmp_path, duration):
    built = build(exam("p20", top=f"duration: {duration}"), out=tmp_path / "o", no_pdf=True, jobs=1)
    assert (built.minutes, built.notes) == ((20, 20), ())


@pytest.mark.parametrize(
    ("text", "minutes"),
    [
        ("2 Hours", 120),
        ("1 hour and 30 minutes", 90),
        ("1h30", 90),
        ("1,5 h", 90),
        ("", None),
        ("0 min", None),
    ],
)
def test_durations(text, minutes):
    assert allowed_minutes(text) == minutes


def test_other_cases_make_another_exam(exam):
    assert load_exam(exam("mixed")).code(7) != load_exam(
        exam("mixed", top="title: Sample\neffort: any")
    ).code(7)


@pytest.mark.parametrize("same_seed", [False, True])
def test_a_folder_of_the_first_release_is_kept_and_the_refusal_says_why(exam, tmp_path, same_seed):
    out = tmp_path / "old"
    out.mkdir()
    before = shutil.copy(FOLDER / "named" / "exam.json", out)
    record = json.loads((out / "exam.json").read_bytes())
    path = exam("p2", top=f"title: {json.dumps(record['title'])}")
    with pytest.raises(InputError, match=r"quizgen itself has changed.* can still be graded.* --force"):
        build(path, out=out, seed=record["seed"] if same_seed else None, no_pdf=True, jobs=1)
    assert [str(each) for each in out.iterdir()] == [before]
    assert (out / "exam.json").read_bytes() == (FOLDER / "named" / "exam.json").read_bytes()
