"""A problem's figure shows each given where it acts, and in one way only."""

import re

import numpy as np
import pytest

from quizgen import figures
from quizgen.errors import InputError
from quizgen.figures import BeamView, Label, SectionView
from quizgen.mechanics import Beam, Couple, Rectangle, Section, Support
from quizgen.problems.bank import Bank
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.rng import Stream
from tests.figures.ink import SVG, drawing, faults, parsed, shaded, texts
from tests.figures.samples import SI

BLOCK = "section: {parts: [{shape: rectangle, width: b, height: h}]}"
CANTILEVER = "beam: {length: L, supports: [{type: fixed, at: 0}], loads: [%s]}"
PULLED = CANTILEVER % "{type: point, at: L, force: P}, {type: couple, at: L, moment: -H * h / 2}"
TEMPLATE = """
title: Sample
params: {L: 3 m, a: 1 m, b: 100 mm, h: 200 mm, t: 8 mm, P: 5 kN, H: 40 kN, M: 2 kN*m, w: 9 kN/m}
model: {%s}
figure: {%s}
text: Sample.
steps: {s: 4 * a, u: {is: P * L / (b * h * a), check: none}}
parts: [{ask: u, about: the stress, kind: numeric}]
"""


@pytest.fixture
def drawn(tmp_path):
    def draw(model, figure=""):
        (tmp_path / "sample.yaml").write_text(TEMPLATE % (model, figure))
        problem = Bank([tmp_path]).problem("sample")
        picture = generate_question(problem, "si", Stream(1), Asking(), purpose="preview").figure
        assert (picture.collisions, faults(picture)) == ((), [])
        return picture

    return draw


def place(figure, words):
    """The left end of a label's baseline."""
    (text,) = (t for t in parsed(figure).iter(f"{SVG}text") if "".join(t.itertext()) == words)
    return int(text.get("x")), int(text.get("y"))


def rows_of(figure, fill):
    rows = np.nonzero(shaded(figure, fill).any(axis=1))[0]
    return rows.min(), rows.max()


def material_rows(figure):
    return rows_of(figure, re.search(r'<path fill="(#\w+)"', figure.svg)[1])


@pytest.mark.parametrize("at", [0, 1, 3])
@pytest.mark.parametrize(
    ("face", "moment", "sense"),
    [("top", -1, "right"), ("top", 1, "left"), ("bottom", 1, "right"), ("bottom", -1, "left")],
)
def test_a_face_force_points_the_way_that_causes_its_couple(at, face, moment, sense):
    beam = Beam(3, (Support("fixed", 0 if at else 3),), (Couple(at, moment),))
    picture = figures.problem_figure(BeamView(beam, spans=(), face_forces={0: (face, Label("H"))}), None)
    top, bottom = rows_of(picture, "#d4d4d4")
    ys, xs = np.nonzero(shaded(picture, "#000"))  # the arrowhead, whose mass lies toward its tail
    assert (ys.mean() < top + 2) if face == "top" else (ys.mean() > bottom - 2)
    assert (xs.mean() < (xs.min() + xs.max()) / 2) == (sense == "right")
    assert f"A {sense}ward force H acts along the {face} face" in picture.alt
    assert faults(picture) == []


def test_a_face_force_takes_the_place_of_its_couple(drawn):
    assert "4 kN·m" in texts(drawn(PULLED))
    assert set(texts(drawn(PULLED, "face_forces: [[2, top, H]]"))) == {"P = 5 kN", "H = 40 kN", "L = 3 m"}


SPREAD = "{type: distributed, from: %s, to: %s, start: %s, end: %s}"
WATER, WEIGHT = SPREAD % (0, "L", 0, "w"), SPREAD % (0, "L", "w", "w")


@pytest.mark.parametrize(
    ("loads", "number"),
    [
        ([WATER, SPREAD % ("a", "L", 0, "w")], 2),
        ([WEIGHT, WATER], 1),
        ([SPREAD % (0, "a", 0, "w")], 1),
        ([SPREAD % (0, "L", 0, "-w")], 1),
    ],
)
def test_a_dam_is_refused_a_distributed_load_that_is_not_its_water(drawn, loads, number):
    with pytest.raises(InputError, match=f"sample.yaml, line .*cannot show load {number}"):
        drawn(CANTILEVER % ", ".join(loads), "style: dam")


def test_a_style_draws_the_loads_beside_its_own(drawn):
    dam = drawn(CANTILEVER % f"{WATER}, {{type: point, at: a, force: P}}", "style: dam")
    assert {"Water", "P = 5 kN"} <= set(texts(dam))
    heavy = drawn(CANTILEVER % f"{SPREAD % ('a', 'L', 'P / a', 'P / a')}, {WEIGHT}", "style: self-weight")
    assert "its own weight, w = 9 kN/m" in " ".join(heavy.alt.split())
    assert "A uniform downward load" in heavy.alt
    assert sum("kN/m" in each for each in texts(heavy)) == 2


@pytest.mark.parametrize(
    ("model", "figure", "message"),
    [
        (PULLED, "face_forces: [[1, top, H]]", "load 1 is not a couple. Write 2"),
        (PULLED, "face_forces: [[2, side, H]]", r"write this as \[load, top\|bottom, label\]"),
        (PULLED, "style: dam, face_forces: [[2, top, H]]", "no top or bottom face"),
        (BLOCK, "face_forces: [[1, top, H]]", "Add its couple"),
        (BLOCK, "drum: L", "a 'section' and a 'moment'"),
        (f"{BLOCK}, moment: M", "drum: P", "'drum'"),
        (BLOCK, "spacing: a", "Add 'fasteners'"),
        (BLOCK, "slanted: [[0, 0, b, h]]", "write this as"),
    ],
)
def test_a_bad_setting_gets_its_line_and_its_fix(drawn, model, figure, message):
    with pytest.raises(InputError, match=f"sample.yaml, line 5.*{message}"):
        drawn(model, figure)


@pytest.mark.parametrize(("moment", "side"), [("-M", "over"), ("M", "under")])
def test_a_strip_lies_on_the_side_of_the_drum_that_bends_it_so(drawn, moment, side):
    picture = drawn(f"{BLOCK}, moment: {moment}", "drum: a")
    assert {"a = 1 m", "Drum", "Strip"} <= set(texts(picture))
    assert f"wrapped {side} a drum" in picture.alt
    strip = shaded(picture, "#d4d4d4")
    crown = np.nonzero(strip[:, round(np.nonzero(strip)[1].mean())])[0]
    assert (crown.mean() < place(picture, "Drum")[1]) == (side == "over")


def test_a_shear_force_is_drawn_unless_hidden(drawn):
    assert {"P = 5 kN", "M = 2 kN·m"} <= set(texts(drawn(f"{BLOCK}, shear: P, moment: M")))
    assert "P = 5 kN" not in texts(drawn(f"{BLOCK}, shear: P", "hide: [shear]"))


@pytest.mark.parametrize("way", ["down", "up", "left"])
def test_the_spacing_of_fasteners_is_shown_but_not_to_scale(drawn, way):
    near, far = (drawn(BLOCK, f"fasteners: [[0, h / 2, {way}]], spacing: {name}") for name in "aL")
    assert "a = 1 m" in texts(near)
    assert "spacing, L = 3 m" in far.alt
    assert near.width == far.width


def tube(hole):
    return BLOCK.replace("]", f", {{shape: rectangle, hole: true, {hole}}}]")


def test_a_tube_shows_its_given_wall_and_not_its_inside(drawn):
    even = tube("width: b - 2 * t, height: h - 2 * t, bottom: t")
    assert sorted(texts(drawn(even))) == ["b = 100 mm", "h = 200 mm", "t = 8 mm", "t = 8 mm"]
    pipe = "{shape: circle, diameter: h, centre: h / 2}"
    pipe += ", {shape: circle, diameter: h - 2 * t, centre: h / 2, hole: true}"
    assert sorted(texts(drawn(f"section: {{parts: [{pipe}]}}"))) == ["h = 200 mm", "t = 8 mm"]


@pytest.mark.parametrize("hole", ["height: h - 4 * t, bottom: 2 * t", "height: h - 2 * t, bottom: t / 2"])
def test_uneven_walls_keep_the_sizes_of_the_hole(drawn, hole):
    assert "84 mm" in texts(drawn(tube(f"width: b - 2 * t, {hole}")))


def test_a_given_length_takes_the_place_of_a_stretch_with_no_name(drawn):
    picture = drawn(CANTILEVER % "{type: point, at: a, force: P}")
    assert set(texts(picture)) == {"P = 5 kN", "a = 1 m", "L = 3 m"}


def test_a_stretch_keeps_its_number_beside_a_length_with_none(drawn):
    beam = CANTILEVER % "{type: point, at: L - a, force: P}"
    assert "2 m" in texts(drawn(beam.replace("length: L", "length: s"), "draw_as: {s: L}"))


def test_a_dam_shows_its_thickness(drawn):
    water = CANTILEVER % "{type: distributed, from: 0, to: L, start: 0, end: w}"
    assert "h = 200 mm" in texts(drawn(f"{water}, {BLOCK}", "style: dam, hide: [section]"))


@pytest.mark.parametrize("legs_down", [True, False])
def test_the_gap_between_legs_is_dimensioned_at_their_tips(legs_down):
    legs = (Rectangle(0.015, 0.2, x=side * 0.1325) for side in (-1, 1))
    channel = Section((*legs, Rectangle(0.25, 0.02, 0.18 * legs_down)))
    picture = figures.problem_figure(None, SectionView(channel))
    top, bottom = material_rows(picture)
    level = place(picture, "250 mm")[1]
    assert level > bottom if legs_down else level < top


@pytest.mark.parametrize("flange", [0.006, 0.012, 0.03])
def test_a_letter_stays_on_its_own_side_of_a_flange(flange):
    parts = Rectangle(0.2, flange), Rectangle(0.01, 0.4, flange), Rectangle(0.2, flange, flange + 0.4)
    picture = figures.problem_figure(None, SectionView(Section(parts), points=(("B", 0, flange + 0.4),)))
    top, bottom = material_rows(picture)
    assert top + 20 < place(picture, "B")[1] < (top + bottom) / 2


def test_a_letter_for_a_point_inside_is_level_with_it_and_not_on_the_top_face():
    view = SectionView(Section((Rectangle(0.1, 0.22),)), points=(("D", 0, 0.18),))
    picture = figures.problem_figure(None, view)
    assert place(picture, "D")[1] > material_rows(picture)[0] + 20


@pytest.mark.parametrize(("axis", "share", "name"), [(None, 1, "Height"), (0.1, 0.5, "y"), (0.15, 0.25, "y")])
def test_blank_axes_start_at_the_neutral_axis_if_it_is_shown(axis, share, name):
    view = SectionView(Section((Rectangle(0.1, 0.2),)), neutral_axis=axis)
    picture = figures.blank_profile(view, SI, "shear")
    top, bottom = material_rows(picture)
    across = (drawing(picture)[:, place(picture, name)[0] :] < 50).sum(axis=1)
    assert across.argmax() == pytest.approx(top + share * (bottom - top), abs=3)
    assert faults(picture) == []


def test_the_square_shows_its_side_its_cut_and_its_axis_but_not_the_answer():
    problem = Bank().problem("square-on-diagonal")
    pins = {"a": "90 mm"}
    picture = generate_question(problem, "si", Stream(1), Asking(), purpose="preview", pins=pins).figure
    assert sorted(texts(picture)) == ["N.A.", "a = 90 mm", "e"]
    widths = shaded(picture, re.search(r'<path fill="(#\w+)"', picture.svg)[1]).sum(axis=1)
    assert place(picture, "N.A.")[1] == pytest.approx(widths.argmax(), abs=14)
    assert widths[widths > 0][0] / widths.max() > 2 / 9
    assert faults(picture) == []


def test_variants_with_one_section_each_print_their_own_labels():
    block, labels = Section((Rectangle(0.1, 0.2),)), {}
    for depth, moment in (("200 mm", "3 kN·m"), ("200 mm", "4 kN·m"), ("20 cm", "4 kN·m")):
        labels["parts.0.height"] = Label("h", depth)
        picture = figures.problem_figure(
            None, SectionView(block, labels, moment=(Label("M", moment), True)), SI
        )
        assert re.findall(r"[hM] = \d+ [\w·]+", picture.alt) == [f"h = {depth}", f"M = {moment}"]
        assert depth in picture.svg
        assert moment in picture.svg
