"""How a section comes out in a solution: its table, its parts' names, and the figures beside its steps."""

import random
import re

import pytest

from quizgen.errors import InputError
from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from tests.figures.ink import faults
from tests.problems.files import draw, edited

FILE = """\
format: 1
title: Sample
params:
  b: 120 to 240 mm by 10
  h: 160 to 300 mm by 10
  t_f: 15 to 40 mm by 5
  t_w: 10 to 25 mm by 5
  V: 20 to 60 kN by 5
model:
  shear: V
  section:
    parts:
      - {shape: rectangle, width: t_w, height: h}
      - {shape: rectangle, width: b, height: t_f, bottom: h}
text: A beam carries {{ V }}.
steps:
  section: {use: section-properties}
  Q: {is: t_w * (h / 4) * (y_bar - h / 8)}
  tau: {is: V * Q / (I * t_w)}
parts:
  - {ask: tau, about: the stress, kind: numeric, check: stress.shear_at(h / 4)}
"""
WEB, Q = "width: t_w, height: h}", "Q: {is: t_w * (h / 4) * (y_bar - h / 8)"
BANK = Bank()


def sample(folder, *changes):
    text = edited(FILE, changes)
    (folder / "sample.yaml").write_text(text, encoding="utf-8")
    return BANK.problem(folder / "sample.yaml")


def steps(question):
    return {step.name: step for item in question.items for step in item.steps}


def table_of(question):
    (step,) = (each for each in steps(question).values() if each.table)
    return step, [[plain(cell) for cell in row] for row in (step.table.header, *step.table.rows)]


def assert_column(rows, index, expected):
    """Each cell is the expected number of millimetres to some power, rounded to the places printed."""
    power = re.search("10([⁰¹²³⁴⁵⁶⁷⁸⁹]+)", rows[0][index])
    scale = 10 ** int(power[1].translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789"))) if power else 1
    for row, value in zip(rows[1:], expected, strict=False):
        cell = row[index].replace("−", "-")
        assert abs(float(cell) - value / scale) <= 0.50001 * 10 ** -len(cell.partition(".")[2])


@pytest.mark.parametrize("seed", range(4))
def test_the_table_against_a_hand_calculation(tmp_path, seed):
    pick = random.Random(seed)
    b, h, t_f, t_w = (
        pick.randrange(*each) for each in ((120, 240, 10), (160, 300, 10), (15, 40, 5), (10, 25, 5))
    )
    pins = {"b": f"{b} mm", "h": f"{h} mm", "t_f": f"{t_f} mm", "t_w": f"{t_w} mm"}
    _, rows = table_of(draw(sample(tmp_path), purpose="preview", pins=pins))
    areas, heights = [t_w * h, b * t_f], [h / 2, h + t_f / 2]
    moments = [areas[0] * heights[0], areas[1] * heights[1]]
    arms = [y - sum(moments) / sum(areas) for y in heights]
    own, moved = [t_w * h**3 / 12, b * t_f**3 / 12], [areas[0] * arms[0] ** 2, areas[1] * arms[1] ** 2]
    assert [row[0] for row in rows[1:3]] == ["① Web", "② Flange"]
    for index, column in enumerate((areas, heights, moments, own, arms, moved), 1):
        assert_column(rows, index, column if column in (heights, arms) else [*column, sum(column)])


def test_a_symmetric_section_needs_no_centroid_columns():
    question = draw(BANK.problem(BANK.paths["i-beam-shear"]))
    b, t_f, h, t_w = (1000 * question.params[name].si for name in ("b_f", "t_f", "h_w", "t_w"))
    _, rows = table_of(question)
    assert [row[0] for row in rows[1:3]] == ["① Flange × 2", "② Web"]
    assert len(rows[0]) == 5
    assert_column(rows, 1, [2 * b * t_f, t_w * h])
    assert_column(rows, 2, [2 * b * t_f**3 / 12, t_w * h**3 / 12])
    assert_column(rows, 3, [(h + t_f) / 2, 0])
    assert_column(rows, 4, [2 * b * t_f * (h + t_f) ** 2 / 4, 0])


def test_parts_centred_on_the_axis_need_no_table():
    assert not any(step.table for step in steps(draw(BANK.problem(BANK.paths["flitch-beam"]))).values())


def test_an_authors_name_is_in_the_table_and_its_figure(tmp_path):
    step, rows = table_of(draw(sample(tmp_path, (WEB, WEB[:-1] + ", name: stem}")), figures=True))
    assert rows[1][0] == "① Stem"
    assert "① Stem" in step.figure.svg


def test_an_authors_own_inertia_of_a_part_keeps_its_line(tmp_path):
    own = "  I_1: t_w * h**3 / 12 + t_w * h * (b * t_f * (h + t_f) / (2 * (t_w * h + b * t_f)))**2\n"
    found = steps(draw(sample(tmp_path, ("steps:\n", "steps:\n" + own))))
    assert {"I_1", "I_2"} <= found.keys()


def test_the_check_tells_which_area_to_shade(tmp_path):
    question = draw(sample(tmp_path), figures=True)
    area = 1e6 * question.params["t_w"].si * question.params["h"].si / 4
    alt = steps(question)["Q"].figure.alt
    assert "below the cut" in alt
    assert float(re.search(r"A′ = ([\d.]+)", alt)[1]) == pytest.approx(area, rel=1e-3)


def test_a_q_that_is_no_areas_first_moment_gets_no_figure(tmp_path):
    problem = sample(tmp_path, (Q, Q + " * 3"), ("V * Q /", "V * Q / 3 /"))
    assert steps(draw(problem, figures=True))["Q"].figure is None


@pytest.mark.parametrize(
    ("show", "said"),
    [
        ("area-above(h / 4)", "above the cut"),
        ("area-of-part(2)", "joined on"),
        ("shear(2 * V)", "Shear stress"),
    ],
)
def test_an_author_may_choose_the_figure(tmp_path, show, said):
    problem = sample(tmp_path, (Q, f"{Q}, show: {show}"))
    assert said in steps(draw(problem, figures=True))["Q"].figure.alt


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ((Q, Q + ", show: area-of-part(3)"), "solid part of the model: 1, 2"),
        ((Q, Q + ", show: transformed"), "no figure 'transformed'"),
        ((Q, Q + ", show: bending"), r"needs a moment.*bending\(M\)"),
        ((WEB, WEB[:-1] + ', name: "$x$"}'), "cannot name a part"),
    ],
)
def test_what_cannot_be_shown_is_refused_at_its_line(tmp_path, change, message):
    with pytest.raises(InputError, match=rf"sample\.yaml.*\d+.*{message}"):
        draw(sample(tmp_path, change))


@pytest.mark.parametrize(
    ("problem", "beside"),
    [
        ("plated-timber", {"n_steel": "transformed into timber", "sigma_w": "Bending stress"}),
        ("reinforced-concrete", {"k": "cracked part is dashed"}),
        ("t-beam-shear", {"Q": "below the cut", "tau_max": "Shear stress"}),
        ("nail-spacing", {"Q": "joined on"}),
        ("built-up-boards", {}),
        ("composite-strips", {"n_brass": "n_steel·b"}),
    ],
)
def test_the_banks_figures_stand_beside_their_steps(problem, beside):
    found = steps(draw(BANK.problem(BANK.paths[problem]), figures=True))
    for name, words in beside.items():
        assert words in found[name].figure.alt
    drawn = [step.figure for step in found.values() if step.figure]
    assert drawn
    assert [(each.collisions, faults(each)) for each in drawn] == [((), [])] * len(drawn)
