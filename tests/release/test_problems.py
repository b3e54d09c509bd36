"""The release's problem files give the right keys, and all that such files may name is still there."""

import json
from math import pi, sqrt
from string import ascii_lowercase

import pytest
import yaml

import quizgen
from quizgen.cli import main
from quizgen.problems.bank import Bank
from quizgen.problems.folders import named_files
from tests.release.stored import BANK, listed, read_json

BUNDLED = Bank()
SAMPLES = {path.stem: path.read_text(encoding="utf-8") for path in sorted(BANK.glob("sample-*.yaml"))}


@pytest.fixture
def show(capsys):
    def shown(problem, *flags):
        status = main(["show", str(problem), "--bank", str(BANK), "--json", "--seed", "1", *flags])
        printed = capsys.readouterr()
        assert status == 0, printed.err
        return json.loads(printed.out)

    return shown


def trough():
    """A 100 × 10 base and two 10 × 100 walls under 4 kN·m, with limits of 40 and 100 MPa."""
    y = (1000 * 5 + 2000 * 60) / 3000
    inertia = 100 * 10**3 / 3 + 20 * (110**3 - 10**3) / 3 - 3000 * y**2
    allowed = min(40 * inertia / y, 100 * inertia / (110 - y))
    return [4e6 * y / inertia * 1e6, 4e6 * (110 - y) / inertia * 1e6, allowed / 1e3]


def steel_stress():
    """By the lever arm j·d of a cracked section: M / (A j d)."""
    area = 4 * pi * 0.025**2 / 4
    n_rho = 8 * area / (0.3 * 0.5)
    k = sqrt(2 * n_rho + n_rho**2) - n_rho
    return 100e3 / (area * (1 - k / 3) * 0.5)


# Each problem's givens, and its numerical keys in SI from the textbook formulas.
KEYS = [
    ("sample-hanger", "W=10 kN, d_r=20 mm", [5e3 / (pi * 0.01**2)]),
    ("sample-joist", "L=4 m, a=1 m, P=8 kN, h=300 mm", [6e3, 4e6, 225e-6, 0.15]),
    ("sample-span", "L=4 m, q=5 kN/m, b=150 mm, sigma_allow=10 MPa", [0.2, 1 / 120, 20e3]),
    ("sample-hinge", "a=2 m, b=4 m, M0=20 kN*m, P=30 kN", [-70e3]),
    ("sample-plated", "L=4 m, a=1 m, w=4 kN/m, b=100 mm, h=200 mm", [7.5e3**2 / 8e3, 0.0575]),
    ("sample-concrete", "b=300 mm, d=500 mm, n_bars=4, d_bar=25 mm, M=100 kN*m", [steel_stress()]),
    ("sample-sections", "case=solid, d=100 mm, M=4 kN*m", [32 * 4e3 / (pi * 0.1**3)]),
    ("sample-sections", "case=tube, d=100 mm, t=10 mm, M=4 kN*m", [32 * 4e3 / (pi * 0.1**3 * (1 - 0.8**4))]),
    ("sample-sections", "case=trough, d=100 mm, t=10 mm, M=4 kN*m, s_t=40 MPa, s_c=100 MPa", trough()),
    ("sample-sections", "case=triangle, d=100 mm, M=4 kN*m", [24 * 4e3 / 0.1**3]),
    ("sample-sections", "case=block, d=100 mm, s=12 MPa", [2e3]),
]


@pytest.mark.parametrize(("problem", "givens", "keys"), KEYS, ids=[f"{n} {g}" for n, g, _ in KEYS])
def test_a_stored_problem_gives_its_keys(show, problem, givens, keys):
    items = show(problem, *(f"--set={given}" for given in givens.split(", ")))["items"]
    assert [value for item in items for value in item["answer"]["si"]] == pytest.approx(keys, rel=1e-6)


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_stored_problems_make_an_exam(tmp_path, units):
    exam = tmp_path / "exam.yaml"
    exam.write_text(f"questions: [{', '.join(SAMPLES)}]")
    out = tmp_path / "out"
    quizgen.build_exam(exam, banks=[BANK], variants=4, seed=1, units=units, out=out, no_pdf=True, jobs=1)
    variants = read_json(out / "exam.json")["variants"]
    assert len(variants) == 4
    for variant in variants:
        assert {item["problem"] for item in variant["items"]} == set(SAMPLES)
        chosen = [item for item in variant["items"] if item["kind"] in ("choice", "truefalse")]
        assert {sum(option["correct"] for option in item["options"]) for item in chosen} == {1}


def test_a_banks_own_mistake_is_diagnosed(show):
    (item,) = show("sample-hanger", "--set=W=10 kN", "--set=d_r=20 mm")["items"]
    values = {tuple(wrong["mistakes"]): wrong["value"] for wrong in item["wrong_values"]}
    assert values["one-rod-for-two",] == pytest.approx(10e3 / (pi * 10**2), rel=1e-3)


def test_every_mistake_of_the_catalogue_is_still_there():
    assert [name for name in listed("mistakes") if name not in BUNDLED.library.mistakes] == []


@pytest.mark.parametrize(("shared", "names"), listed("shared-steps").items())
def test_shared_steps_define_what_they_defined(show, tmp_path, shared, names):
    """A step with no formula adds to an earlier one, and is an error if there is none."""
    generated = shared in ("beam-statics", "section-properties")
    text = (
        SAMPLES["sample-plated"] if generated else next(t for t in SAMPLES.values() if f"use: {shared}" in t)
    )
    problem = yaml.safe_load(text)
    users = [
        each["steps"]
        for each in (problem, *problem.get("cases", {}).values())
        if any(step.get("use") == shared for step in each.get("steps", {}).values())
    ]
    assert users
    for steps in users:
        steps.update({name: {"say": "Next,"} for name in names})
    path = tmp_path / "probe.yaml"
    path.write_text(yaml.safe_dump(problem, sort_keys=False))
    assert show(path)["items"]


@pytest.mark.parametrize(("name", "released"), listed("problems").items())
def test_a_bundled_problem_keeps_its_cases_and_part_letters(name, released):
    for system in ("si", "us"):
        today = {
            case.name: ascii_lowercase[: len(case.parts)] for case in BUNDLED.problem(name).cases(system)
        }
        for case, letters in released.items():
            # A problem that had no cases may have gained some.
            for found in [today[case]] if case else today.values():
                assert found.startswith(letters)


@pytest.mark.parametrize("name", ["bending-and-shear", "diagrams", "short"])
def test_a_bundled_exam_is_still_there(name):
    assert name in named_files([], "exams")
