"""What `solve_model` reports: its JSON, its choice of units, its printed formulas and its notes."""

import json
import re

import pytest
import yaml
from numpy.polynomial.polynomial import polyval
from pytest import approx

from quizgen.errors import InputError
from quizgen.families.beam.report.document import report
from quizgen.figures import Figure
from quizgen.mechanics import Bars, Beam, DistributedLoad, PointLoad, Rectangle, Section, Support
from quizgen.solving import solve_model
from tests.mechanics.macaulay import DEFLECTION, MOMENT, SHEAR, SLOPE, Exact
from tests.mechanics.samples import (
    CONCRETE,
    METALS,
    STEEL,
    random_beam,
    random_concrete,
    random_section,
    seeds,
)
from tests.mechanics.strips import Strips
from tests.solving.samples import EXAMPLES, JOIST, as_mapping

CURVES = {"shear": SHEAR, "moment": MOMENT, "slope": SLOPE, "deflection": DEFLECTION}
CANTILEVER = Beam(2, (Support("fixed", 0),), (PointLoad(2, 8000),))
REINFORCED = Section((Rectangle(0.3, 0.54), Bars(4, 0.025, 0.06, material="steel")), (CONCRETE, STEEL))


def standing(count):
    return [beam for seed in seeds(count) if Exact(beam := random_beam(seed)).reactions is not None]


def test_a_mapping_and_a_file_give_the_same():
    path = EXAMPLES / "concrete-tee.yaml"
    assert solve_model(yaml.safe_load(path.read_bytes())).to_json() == solve_model(str(path)).to_json()


def test_a_bad_mapping_or_system_is_an_input_error():
    endless = {}
    endless["beam"] = endless
    for model, words in (({}, "empty"), ({"bean": {}}, "Did you mean 'beam'"), (endless, "nested")):
        with pytest.raises(InputError, match=words):
            solve_model(model)
    with pytest.raises(InputError, match="Use si or us"):
        solve_model(yaml.safe_load(JOIST), units="imperial")


def test_segments_in_json_hold_the_curves():
    for beam in standing(30):
        found, exact = solve_model(as_mapping(beam)).to_json()["beam"], Exact(beam)
        assert [each["at"] for each in found["reactions"]] == [each.at for each in beam.supports]
        for name, quantity in CURVES.items():
            for segment in found["segments"]:
                run = 0.4 * (segment["to"] - segment["from"])
                assert polyval(run, segment[name]) == approx(exact(quantity, segment["from"] + run), abs=1e-9)
        assert abs(exact(DEFLECTION, found["max_abs_deflection_at"])) == approx(found["max_abs_deflection"])


def test_json_holds_only_what_applies():
    model = as_mapping(section=Section((Rectangle(0.1, 0.2),)))
    assert list(solve_model(model).to_json()) == ["section"]
    assert list(solve_model(model | {"shear": "2 kN"}).to_json()["stress"]) == ["max_shear", "max_shear_at"]
    assert "max_shear" not in solve_model(model | {"moment": "2 kN·m"}).to_json()["stress"]
    assert solve_model(model | {"moment": 0}).to_json()["stress"]["max_tension"] == 0
    assert list(solve_model(as_mapping(CANTILEVER)).to_json()) == ["beam"]


def test_a_cracked_section_is_given_for_its_moment_and_for_both_senses():
    found = solve_model(as_mapping(section=REINFORCED) | {"moment": "-5 kN·m"}).to_json()["section"]
    sagging, hogging = Strips(REINFORCED).inertia, Strips(REINFORCED, sagging=False).inertia
    inertias = found["inertia"], found["hogging"]["inertia"], found["sagging"]["inertia"]
    assert inertias == approx((hogging, hogging, sagging), rel=1e-5)


def test_named_points_give_both_sides_of_a_jump():
    solved = solve_model(EXAMPLES / "hinged.yaml")
    left, right = solved.to_json()["beam"]["points"]["C"]["shear"]
    assert (left, right) == approx((12 * 6 / 13.5 * 4448.2216, -12 * 7.5 / 13.5 * 4448.2216))
    assert "5.333 kip then −6.667 kip" in solved.to_text()


def test_an_extreme_is_placed_by_its_stretch_or_its_side():
    assert "x = 0 m to 2 m" in solve_model(as_mapping(CANTILEVER)).to_text()
    assert re.search(
        "sagging moment .* just left of x = 1.5 m", solve_model(EXAMPLES / "overhang.yaml").to_text()
    )


def retyped(formula, x):
    """A printed formula, as a reader would put it into a calculator."""
    formula = re.sub("[⁰¹²³⁴-⁹⁻]+", r"**\g<0>", formula).translate(
        str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−×", "0123456789--*")
    )
    return eval(re.sub(r"(?<=\d) ?(?=[x(])", "*", formula), {"x": x})


def test_printed_formulas_can_be_retyped():
    far = Beam(
        9000, (Support("fixed", 0), Support("pin", 8999)), (DistributedLoad(8999, 9000, 700, 0),), EI=1e9
    )
    for beam in [*standing(30), far]:
        exact, text = Exact(beam), solve_model(as_mapping(beam)).to_text()
        rows = [re.split(" {3,}", line.strip()) for line in text.splitlines() if " < x < " in line]
        assert rows
        for stretch, *formulas in rows:
            left, right = map(float, stretch.split(" < x < "))
            places = [left + (right - left) * share for share in (1e-9, 0.2, 0.45, 0.7, 1 - 1e-9)]
            columns = [(SHEAR, 1), (MOMENT, 1)] if len(formulas) == 2 else [(DEFLECTION, 1e3)]
            for formula, (quantity, scale) in zip(formulas, columns, strict=True):
                expected = [exact(quantity, x) * scale for x in places]
                near = 1e-3 * max(map(abs, expected)) + 1e-12
                assert [retyped(formula, x) for x in places] == approx(expected, abs=near), formula


@pytest.mark.parametrize(
    ("length", "load", "size", "system", "expected"),
    [
        ("4 m", "5 kN/m", "9 mm", None, "m mm kN kN/m kN·m MPa"),
        ("400 mm", "5 N/mm", "9 cm", None, "mm cm N N/mm N·mm MPa"),
        ("16 ft", "750 plf", "5 in", None, "ft in lb lb/ft lb·ft psi"),
        ("16 ft", "2 klf", "5 in", None, "ft in kip kip/ft kip·ft ksi"),
        ("60 in", "20 lbs/in", "5 in", None, "in in lb lb/in lb·in psi"),
        ("16 ft", "750 plf", "5 in", "si", "m mm kN kN/m kN·m MPa"),
        ("4 m", "5 N/m", "9 mm", "us", "ft in kip kip/ft kip·ft ksi"),
        ("16 ft", "5 kN/m", "5 in", None, "ft in kip kip/ft kip·ft ksi"),
    ],
)
def test_results_are_told_in_the_units_of_the_model(length, load, size, system, expected):
    text = (
        JOIST.replace("0 m\n", "0\n").replace("0 m}", "0}").replace("4 m", length).replace("5.8 kN/m", load)
    )
    d = solve_model(yaml.safe_load(re.sub(r"\d+ mm\n(?=      h|$)", size + "\n", text)), units=system).display
    assert " ".join(u.text for u in (d.span, d.size, d.force, d.intensity, d.moment, d.stress)) == expected


@pytest.mark.parametrize(
    ("beam", "section", "words"),
    [
        (CANTILEVER, Section((Rectangle(0.1, 0.02), Rectangle(0.1, 0.02, 0.2))), ["not joined"]),
        (CANTILEVER, REINFORCED, ["Hogging stretches the upper half"]),
        (Beam(4, (Support("fixed", 0), Support("pin", 4))), REINFORCED, ["one stiffness"]),
        (None, Section((Rectangle(0.3, 0.5), Bars(2, 0.02, 0.05))), ["change nothing"]),
        (None, Section((Rectangle(0.1, 0.01), Rectangle(0.01, 0.09, 0.01, x=-0.045))), ["not symmetric"]),
        (None, Section((Rectangle(0.1, 0.1, x=0.1), Rectangle(0.1, 0.1, x=0.2))), []),
        (None, REINFORCED, []),
    ],
)
def test_notes(beam, section, words):
    solved = solve_model(as_mapping(beam, section))
    notes = solved.to_json().get("notes", [])
    assert len(notes) == len(words) and all(word in note for word, note in zip(words, notes, strict=True))
    assert ("Notes" in solved.to_text()) == bool(words)


def test_a_crowded_model_is_drawn_without_labels():
    loads = tuple(PointLoad(0.25 + k / 2, 1000) for k in range(60))
    for count, drawn in ((3, 2), (31, 1)):
        beam = Beam(30, tuple(Support("pin", 30 * k / (count - 1)) for k in range(count)), loads)
        blocks = report(solve_model(as_mapping(beam)), pictures=True).blocks
        figures = [block for block in blocks if isinstance(block, Figure)]
        assert len(figures) == drawn and figures[0].height < 40 and ">1 kN<" not in figures[0].svg


def test_any_model_has_a_report_with_its_figures():
    for seed, beam in enumerate(standing(30)):
        section = random_concrete(seed) if seed % 3 == 0 else random_section(seed, METALS[: seed % 3 * 3 - 3])
        solved = solve_model(as_mapping(beam, section), units=("si", "us")[seed % 2])
        json.dumps(solved.to_json(), allow_nan=False)
        pictures = [block for block in report(solved, pictures=True).blocks if isinstance(block, Figure)]
        assert len(pictures) >= (4 if solved.solution.beam.max_abs_moment else 2)
        assert all(each.alt and each.width <= 180 for each in pictures)
