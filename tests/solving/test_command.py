"""quizgen solve, as a user runs it."""

import json
import subprocess
import sys

import pypdfium2
import pytest
import yaml
from pytest import approx

from quizgen.cli import main
from tests.solving.samples import EXAMPLES, JOIST


@pytest.fixture
def solve(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, *flags, name="joist.yaml", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding, newline="")
        return main(["solve", name, *flags]), *capsys.readouterr()

    return run


def test_json_is_alone_on_standard_output_and_in_si(solve):
    status, out, err = solve(JOIST, "--json", "--units", "us", "--out", "report.pdf", "--engine", "typst")
    found = json.loads(out)
    assert (status, err) == (0, "Wrote report.pdf.\n")
    assert [(r["force"], r["moment"]) for r in found["beam"]["reactions"]] == [(11600, 0)] * 2
    assert [found["beam"][key] for key in ("max_abs_shear", "max_moment", "min_moment")] == [11600, 11600, 0]
    assert "max_abs_deflection" not in found["beam"]
    assert [found["section"][key] for key in ("area", "neutral_axis", "inertia")] == approx(
        [0.0336, 0.12, 161.28e-6]
    )
    assert [found["stress"][key] for key in ("max_tension", "max_compression", "max_shear")] == approx(
        [11600 / 1.344e-3, 11600 / 1.344e-3, 1.5 * 11600 / 0.0336]
    )


def test_text(solve):
    status, out, _ = solve(JOIST)
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert status == 0
    for line in (
        "1, pin x = 0 m 11.6 kN",
        "0 < x < 4 11.6 − 5.8x 11.6x − 2.9x²",
        "Greatest sagging moment 11.6 kN·m x = 2 m",
        "Greatest hogging moment none –",
        "Second moment of area, I 161.3×10⁶ mm⁴",
        "Greatest tension 8.631 MPa x = 2 m, bottom fibre",
        "Greatest shear stress 0.5179 MPa x = 0 m, neutral axis",
    ):
        assert line in lines
    assert "1.252 ksi" in solve(JOIST, "--units", "US")[1]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (JOIST.replace("\n", "\r\n"), {"encoding": "utf-8-sig"}),
        (JOIST.replace("kN/m", "kN·m/m²"), {"encoding": "cp1252"}),
        (JOIST, {"encoding": "utf-16"}),
        (JOIST.replace("  loads:", "  hinges:\n  EI:\n  loads:") + "  materials:\n", {}),
        (JOIST.replace("5.8 kN/m", "5,8\u00a0KN / m").replace("pin", "Pin"), {}),
        (JOIST.replace("140 mm", "14cm").replace("240 mm", "0.2 m + 40 mm"), {}),
        (json.dumps(yaml.safe_load(JOIST), indent="\t"), {"name": "joist.json"}),
        (json.dumps(yaml.safe_load(JOIST.replace("kN/m", "kN·m/m²"))), {"name": "JOIST.JSON"}),
    ],
)
def test_an_ordinary_file_reads_like_a_clean_one(solve, text, options):
    status, out, _ = solve(text, "--json", **options)
    assert status == 0 and json.loads(out)["stress"]["max_tension"] == approx(11600 / 1.344e-3)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("    - {type: roller, at: 4 m}\n", "", 4, "mechanism"),
        ("to: 4 m", "to: 5 m", 8, "load 1 is off the beam, at 5 m"),
        ("length: 4 m", "length: 12 ft", 5, "at 13.1234 ft. Place it from 0 to 12 ft"),
        ("5.8 kN/m", "5.8 kN", 10, "should be a force per length, but '5.8 kN' is a force"),
        ("5.8 kN/m", "5.8", 10, "Give it a unit"),
        ("5.8 kN/m", "5,800 N/m", 10, "could mean 5800 or 5.800"),
        ("5.8 kN/m", "5.8 kNs/m", 10, "not a known unit"),
        ("5.8 kN/m", ".nan", 10, "not a finite number"),
        ("5.8 kN/m", "NaN kN/m", 10, "not a finite number"),
        ("5.8 kN/m", "1e999 kN/m", 10, "Give a finite number"),
        ("5.8 kN/m", "q", 10, "Write a number and its unit"),
        ("length: 4 m", "length: 0 m", 2, "'length' is zero"),
        ("240 mm", "-240 mm", 15, "in part 1, 'height' is negative"),
        ("      height: 240 mm\n", "", 14, "needs 'height'"),
        ("height:", "hieght:", 15, "Did you mean 'height'"),
        ("240 mm\n", "240 mm\n    - {shape: circle, diameter: 40 mm, centre: 0.1 m}\n", 16, "of 100 mm"),
        ("240 mm\n", "240 mm\n    - {shape: circle, diameter: 4 cm, centre: 0, hole: yes}\n", 16, "outside"),
        ("240 mm\n", "240 mm\nmoment: 5 kN·m\n", 16, "makes its own moment"),
        ("  loads:", "  points: {A: 0 m, B: 4.5 m}\n  loads:", 6, "point B is off the beam"),
    ],
)
def test_a_bad_model_names_its_line_and_writes_nothing(solve, tmp_path, old, new, line, words):
    status, out, err = solve(JOIST.replace(old, new), "--json", "--out", "report.pdf")
    assert (status, out) == (2, "")
    assert err.startswith(f"quizgen: joist.yaml, line {line}: ") and words in err, err
    assert [path.name for path in tmp_path.iterdir()] == ["joist.yaml"]


def test_the_report_cannot_overwrite_the_model(solve, tmp_path):
    status, _, err = solve(JOIST, "--out", "joist.yaml")
    assert status == 2 and "ends in .pdf" in err
    assert (tmp_path / "joist.yaml").read_text() == JOIST


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
@pytest.mark.parametrize(
    ("name", "width", "phrases"),
    [
        ("overhang.yaml", 595, ["Reactions", "27.56 kN", "Deflection", "66.29 MPa"]),
        ("hinged.yaml", 612, ["indeterminate to degree 1", "48.75 kip·ft", "Named points"]),
        ("concrete-tee.yaml", 595, ["Hogging", "196.1 MPa"]),
        ("bored-triangle.json", 612, ["1208 psi", "above the bottom"]),
    ],
)
def test_each_example_as_a_pdf(tmp_path, caplog, engine, name, width, phrases):
    out = tmp_path / "new" / "report.pdf"
    assert main(["solve", str(EXAMPLES / name), "--out", str(out), "--engine", engine]) == 0
    pages = list(pypdfium2.PdfDocument(out))
    text = "".join("".join(page.get_textpage().get_text_range().split()) for page in pages)
    assert round(pages[0].get_width()) == width and len(pages) <= 4
    assert [phrase for phrase in phrases if phrase.replace(" ", "") not in text] == []
    assert not caplog.records


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
def test_names_stay_text_in_the_pdf(solve, tmp_path, engine):
    name = "<b>#oak&$_*"
    text = JOIST + f"  materials: {{'{name}': {{E: 11 GPa}}, other: {{E: 1 GPa}}}}\n"
    assert solve(text, "--out", "report.pdf", "--engine", engine, name="#[a] & b.yaml")[0] == 0
    found = "".join(p.get_textpage().get_text_range() for p in pypdfium2.PdfDocument(tmp_path / "report.pdf"))
    assert name in found and "#[a] & b.yaml" in found


def test_no_heavy_library_is_loaded():
    heavy = "{'numpy', 'sympy', 'pint', 'weasyprint', 'typst', 'matplotlib', 'PIL'}"
    script = (
        f"import sys; from quizgen.cli import main; main(sys.argv[1:]); print({heavy} & set(sys.modules))"
    )
    command = [sys.executable, "-X", "utf8", "-c", script, "solve", str(EXAMPLES / "overhang.yaml")]
    assert subprocess.run(command, capture_output=True, check=True).stdout.splitlines()[-1] == b"set()"
