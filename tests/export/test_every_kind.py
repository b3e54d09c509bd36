"""Every kind of item, in every format, read back without the exporter's help."""

import re
from dataclasses import replace

import pytest

from quizgen.errors import InputError
from quizgen.exams.variant import Scoring, Settings
from tests.export import samples as s
from tests.export.harness import READERS, check_content, check_grading, export_pools, matched, validate
from tests.export.readers.model import pictures, visible

FORMATS = list(READERS)
SLOTS = s.every_kind()
SETTINGS = Settings(
    title="/Mid<term> & 期末/", instructions=f"Show work.\x0c\n\n{s.AWKWARD}", duration="1 h", shuffle=True
)


@pytest.fixture(scope="module", params=[(f, apart) for f in FORMATS for apart in (False, True)], ids=str)
def exported(request, tmp_path_factory):
    form, apart = request.param
    result = export_pools(SLOTS, form, tmp_path_factory.mktemp(form), SETTINGS, separate_parts=apart)
    return form, result, READERS[form](result.files[0])


def read_back(slots, form, folder, settings=None):
    result = export_pools(slots, form, folder, settings)
    return READERS[form](result.files[0]), " ".join(result.notes)


def test_text_and_figures_survive(exported):
    for read, question, items in matched(SLOTS, exported[2]):
        check_content(read, question, items)


def test_responses_are_graded_as_quizgen_grades_them(exported):
    for read, _, items in matched(SLOTS, exported[2]):
        check_grading(read, items, exported[0])


def test_each_question_keeps_its_points(exported):
    for number, slot in enumerate(SLOTS, 1):
        pools = [pool for pool in exported[2] if pool.name.startswith(f"Q{number:02}")]
        assert sum(pool.points for pool in pools) == pytest.approx(slot[0].points, abs=2e-4)
        assert [len(pool.questions) for pool in pools] == [len(slot)] * len(pools)


def test_each_variant_has_its_own_figure_and_ident(exported):
    reads = [read for pool in exported[2] for read in pool.questions]
    assert len({read.ident for read in reads}) == len(reads)
    for pool in exported[2]:
        assert len({read.images[pictures(read.stem)[0].get("src")] for read in pool.questions}) == 3


def test_model_answers_stay_out_of_the_question(exported):
    essays = [read for pool in exported[2] for read in pool.questions if read.controls[0].kind == "essay"]
    assert len(essays) == 9
    for read in essays:
        for secret in ("47.5", "Peak labelled", "The finished diagram"):
            assert secret in (read.marker or read.solution) and secret not in read.stem + read.template


@pytest.mark.parametrize("form", ["canvas", "qti21"])
def test_packages_are_valid(form, tmp_path):
    validate(export_pools(SLOTS, form, tmp_path, SETTINGS).files[0], form)


@pytest.mark.parametrize(
    ("form", "kinds"),
    [
        ("moodle", "multichoice truefalse numerical essay cloze cloze cloze essay cloze essay"),
        (
            "canvas",
            "multiple_choice true_false numerical essay multiple_dropdowns multiple_dropdowns "
            "multiple_choice numerical multiple_choice essay numerical multiple_dropdowns essay",
        ),
    ],
)
def test_parts_stay_together_where_the_format_allows(form, kinds, tmp_path):
    pools, _ = read_back([SLOTS[index] for index in (4, 5, 6, 10, 11, 12, 13, 14)], form, tmp_path)
    assert [pool.questions[0].kind.removesuffix("_question") for pool in pools] == kinds.split()


@pytest.mark.parametrize(
    ("form", "slot", "said"),
    [
        ("moodle", 12, "lettered in the text"),
        ("moodle", 13, "scaled in proportion"),
        ("moodle", 14, "different numbers"),
        ("canvas", 6, "known wrong value"),
        ("canvas", 9, "typed in kPa rather than MPa"),
        ("canvas", 11, "feedback is in the worked solution"),
        ("canvas", 13, "different numbers"),
        ("qti21", 10, "essay that you mark"),
        ("qti21", 12, "--separate-parts"),
    ],
)
def test_adaptations_are_reported(form, slot, said, tmp_path):
    result = export_pools([SLOTS[1], SLOTS[slot]], form, tmp_path)
    assert any(said in note for note in result.notes)
    assert all(note.startswith("Q2: ") for note in result.notes)


@pytest.mark.parametrize("form", FORMATS)
def test_variants_of_different_shapes_share_pools_of_one_value(form, tmp_path):
    slot = [
        s.question(0, s.number(5.0), s.essay(0), title="One"),
        s.question(1, s.number(6.0), s.essay(1), title="One"),
        s.question(2, s.values(2, 3.5), title="Two"),
        s.question(3, s.essay(3), s.essay(4), s.statement(3), title="Three"),
    ]
    pools, notes = read_back([slot], form, tmp_path)
    assert [pool.points for pool in pools] == [1, 2.5]
    assert "differ in their number of parts" in notes and "1 + 2.5 points" in notes
    for read, _, items in matched([slot], pools):
        check_grading(read, items, form)


@pytest.mark.parametrize("form", FORMATS)
def test_variants_of_different_points_are_scaled_and_reported(form, tmp_path):
    slot = [
        s.question(0, s.values(0, 2)),
        s.question(1, s.number(3.0, points=2)),
        s.question(2, s.values(2, 5)),
    ]
    pools, notes = read_back([slot], form, tmp_path)
    assert [(pool.points, len(pool.questions)) for pool in pools] == [(2, 3)]
    assert "scaled to 2 points" in notes


@pytest.mark.parametrize("form", ["moodle", "qti21"])
@pytest.mark.parametrize(("partial", "negative"), [(0.5, 1 / 3), (0.37, 0.15)])
def test_partial_and_negative_marks(form, partial, negative, tmp_path):
    slots = [[s.question(0, item)] for item in (s.pairs(0), s.statement(0), s.number(10.0))]
    pools, notes = read_back(slots, form, tmp_path, Settings(scoring=Scoring(partial, negative, 0.5)))

    def shares(pool, *responses):
        return [pool.questions[0].attempt([response])[0] for response in responses]

    assert shares(pools[0], 0, 1, 2, 3, None) == pytest.approx([1, partial, partial, -negative, 0])
    assert shares(pools[1], 0, 1) == pytest.approx([1, -negative])
    assert shares(pools[2], "10", "20", "-10", "55") == pytest.approx([1, partial, 0, 0])
    assert "Follow-through credit is not carried over" in notes


def test_canvas_says_that_it_has_no_part_marks(tmp_path):
    pools, notes = read_back([SLOTS[2]], "canvas", tmp_path, Settings(scoring=Scoring(partial=0.5)))
    assert [pools[0].questions[0].attempt([index])[0] for index in range(4)] == [1, 0, 0, 0]
    assert "no partial or negative marks" in notes


def test_a_part_that_stands_alone_keeps_what_earlier_parts_gave(tmp_path):
    prompts = ["Find the reaction.", "The limit is 140 MPa. Find the load.", "Find the depth."]
    items = [replace(s.number(4.0), prompt=((prompt,),)) for prompt in prompts]
    pools, _ = read_back([[replace(s.question(0, *items), stem=(("A beam.",),))]], "canvas", tmp_path)
    stems = [visible(pool.questions[0].stem) for pool in pools]
    assert [[prompt in stem for prompt in prompts] for stem in stems] == [
        [True, False, False],
        [False, True, False],
        [False, True, True],
    ]


@pytest.mark.parametrize(
    ("prompt", "quoted"),
    [
        ("Use (a) to find it.", True),
        ("Find I about that axis.", True),
        ("Find V(x).", False),
        ("Find the load that it may carry.", False),
    ],
)
def test_an_earlier_part_is_quoted_when_a_later_one_points_back(prompt, quoted, tmp_path):
    items = [replace(s.number(4.0), prompt=((each,),)) for each in ("Find the reaction.", prompt)]
    pools, _ = read_back([[s.question(0, *items)]], "canvas", tmp_path)
    assert ("Find the reaction." in pools[1].questions[0].stem) == quoted


def test_a_stem_too_long_for_canvas_is_refused_before_anything_is_written(tmp_path):
    long = replace(SLOTS[1][0], stem=(("word " * 3300,),))
    with pytest.raises(InputError, match=r"sample: .* more than Canvas can import\. Shorten it"):
        export_pools([[long]], "canvas", tmp_path)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("form", FORMATS)
def test_moving_the_key_changes_nothing_that_a_student_receives(form, tmp_path):
    def received(key):
        item = s.diagrams(0)
        item = replace(item, options=tuple(replace(o, correct=i == key) for i, o in enumerate(item.options)))
        pools, _ = read_back([[s.question(0, item)], [s.question(0, item, item)]], form, tmp_path)
        return [
            (read.name, read.ident, read.stem, read.controls) for pool in pools for read in pool.questions
        ]

    assert received(0) == received(1) == received(3)


@pytest.mark.parametrize("form", ["moodle", "canvas"])
def test_users_text_cannot_start_maths(form, tmp_path):
    pools, _ = read_back([SLOTS[0]], form, tmp_path)
    assert re.findall(r"\\\(.*?\\\)|\$\$", pools[0].questions[0].stem) == [r"\(\sigma _{\text{max}}\)"]


def test_moodle_finds_no_emoticon_in_a_label_or_a_symbol(tmp_path):
    statements = s.question(0, *(s.statement(n) for n in range(8)))
    pools, _ = read_back(
        [[replace(statements, stem=(("Take the depth (h) and height (y).",),))]], "moodle", tmp_path
    )
    stem = pools[0].questions[0].stem
    assert visible(stem).count("(h)") == 2 and "(y)" in visible(stem)
    assert "(h)" not in stem and "(y)" not in stem


def test_a_table_in_an_answer_box_holds_no_latex(tmp_path):
    pools, _ = read_back([SLOTS[10]], "moodle", tmp_path)
    assert visible(pools[0].questions[0].template) == "Party\u0304web"


def test_canvas_keeps_parts_together_whose_points_differ_only_by_rounding(tmp_path):
    slot = [s.question(0, *(s.statement(n, points) for n, points in enumerate([0.33, 0.34, 0.33])))]
    (pool,), notes = read_back([slot], "canvas", tmp_path)
    assert pool.points == 1 and "share the points equally" in notes
    check_grading(pool.questions[0], slot[0].items, "canvas")


def test_canvas_lists_known_wrong_values_in_order_and_in_the_unit_typed(tmp_path):
    (pool,), _ = read_back([[s.question(0, s.number(0.2, "MPa"))]], "canvas", tmp_path)
    listed = re.findall(r"If you got (.*?):", visible(pool.questions[0].solution))
    assert listed == ["195 kPa", "205 kPa", "400 kPa", "406 kPa"]
