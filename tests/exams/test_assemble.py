from unittest import mock

import pytest

from quizgen.errors import InputError
from quizgen.exams.assemble import generate_pool, generate_variant, plan_variants
from quizgen.exams.spec import load_exam
from quizgen.exams.variant import Student


@pytest.fixture
def exam(tmp_path):
    def load(text):
        (tmp_path / "exam.yaml").write_text(text, encoding="utf-8")
        return load_exam(tmp_path / "exam.yaml")

    return load


def variants(exam, who, seed=7):
    tickets = plan_variants(exam, seed, who)
    return [generate_variant(exam, seed, ticket, solutions=False, figures=False) for ticket in tickets]


def numbers(variant):
    return {q.problem: (q.params, [item.options for item in q.items]) for q in variant.questions}


def test_reordering_questions_changes_no_numbers(exam):
    first = variants(exam("questions: [dam-planks, timber-depth, {pick: 2, topic: composite}]"), 3)
    second = variants(exam("questions: [{pick: 2, topic: composite}, timber-depth, dam-planks]"), 3)
    assert list(map(numbers, first)) == list(map(numbers, second))


def test_adding_a_student_changes_nobody_elses_exam(exam):
    short, students = exam("questions: [dam-planks, timber-depth]"), [Student(f"00{n}") for n in range(4)]
    assert variants(short, [Student("new"), *students])[1:] == variants(short, students)


def test_seeds_give_different_exams(exam):
    short = exam("questions: [timber-depth]")
    assert numbers(variants(short, 1, seed=1)[0]) != numbers(variants(short, 1, seed=2)[0])


def test_all_variants_differ_even_where_chance_would_repeat_one(exam):
    drawn = variants(exam("kind: numeric\nquestions: [square-on-diagonal]"), 200)
    assert len({str(variant.questions[0].params) for variant in drawn}) == 200
    assert len({variant.id for variant in drawn}) == 200


def test_only_an_exam_that_could_repeat_a_variant_is_drawn_in_planning(exam):
    with mock.patch("quizgen.exams.assemble.generate_question", side_effect=NotImplementedError):
        assert len({ticket.key for ticket in plan_variants(load_exam(), 7, 1000)}) == 1000
        with pytest.raises(NotImplementedError):
            plan_variants(exam("questions: [timber-width, shaft-diameter]"), 7, 2)


def test_more_variants_than_exist_are_refused(exam):
    with pytest.raises(InputError, match="only about"):
        plan_variants(exam("questions: [degree-of-each-curve]"), 7, 100)


def test_picks_vary_and_never_repeat_a_problem(exam):
    drawn = variants(exam("kind: numeric\nquestions: [bonded-box, {pick: 2, topic: composite}]"), 12)
    chosen = [tuple(question.problem for question in variant.questions) for variant in drawn]
    assert all(len(set(each)) == 3 for each in chosen)
    assert len(set(chosen)) > 3
    assert len({variant.points for variant in drawn}) == 1


def test_shuffling_changes_the_order_and_nothing_else(exam):
    questions = "questions: [dam-planks, timber-depth, shaft-diameter]"
    plain, shuffled = variants(exam(questions), 6), variants(exam(f"shuffle: true\n{questions}"), 6)
    assert list(map(numbers, plain)) == list(map(numbers, shuffled))
    assert len({tuple(numbers(variant)) for variant in shuffled}) > 1


def test_the_exam_file_sets_kind_points_options_and_parts(exam):
    text = """
    options: 5
    tolerance: 1%
    questions:
      - {problem: dam-planks, parts: [a]}
      - {problem: reinforced-concrete, kind: numeric, points: 5}
      - {problem: inverted-t, parts: [a, d]}
    """
    items = variants(exam(text), 1)[0].items
    assert [(item.number, item.kind, item.points, len(item.options)) for item in items] == [
        ("1", "choice", 1, 5),
        ("2a", "numeric", 2.5, 0),
        ("2b", "numeric", 2.5, 0),
        ("3a", "truefalse", 1, 2),
        ("3b", "choice", 1, 5),
    ]
    assert items[1].answer.tolerance == 0.01


def test_a_pool_holds_different_variants(exam):
    pool = generate_pool(exam("questions: [dam-planks]"), 7, 0, 30)
    assert len({str(question.params) for question in pool}) == 30


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("questions:\n  - dam-plank", "line 2: there is no problem 'dam-plank'. Did you mean 'dam-planks'?"),
        ("questions:\n  - {pick: 1, topic: composit}", "line 2: no problem has the topic 'composit'"),
        ("questions:\n  - {pick: 40, topic: composite}", "line 2: too few problems"),
        ("questions:\n  - {problem: dam-planks, parts: [c]}", "line 2: 'dam-planks' has no part 'c'"),
        ("tolerance: 2\nquestions: [dam-planks]", "line 1: 'tolerance' should be a share"),
        ("titel: A\nquestions: [dam-planks]", "line 1: 'titel' is not known here. Did you mean 'title'?"),
        ("title: A", "line 1: 'questions' is missing"),
    ],
)
def test_bad_exam_file(exam, text, message):
    with pytest.raises(InputError) as failure:
        exam(text)
    assert f"exam.yaml, {message}" in str(failure.value)


def test_the_default_exam_has_thirteen_problems():
    assert len(load_exam().slots) == 13
