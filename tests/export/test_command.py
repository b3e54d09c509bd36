"""`quizgen export`, as a user runs it."""

import re
import shutil
from zipfile import ZipFile

import pytest

from quizgen.cli import main
from tests.export.harness import READERS, target
from tests.few_options import BANK


@pytest.fixture
def exam(tmp_path, tmp_path_factory):
    bank = tmp_path_factory.mktemp("bank")
    for name in "abcde":  # Copies are of like work, so a pick may take any of them.
        shutil.copyfile(BANK / "sample-span.yaml", bank / f"span-{name}.yaml")
    path = tmp_path / "exam.yaml"
    path.write_text(
        f"title: Test <1> & Ω\nbank: ['{bank}']\nquestions:\n  - {{problem: span-a, points: 2.5}}\n"
        "  - {pick: 2, from: [span-b, span-c, span-d, span-e], points: 3}\n",
        encoding="utf-8",
    )
    return path


def run(*arguments):
    return main(["export", *map(str, arguments)])


@pytest.mark.parametrize("form", list(READERS))
def test_the_printed_seed_gives_the_same_bytes_on_any_number_of_cores(form, exam, tmp_path, capsys):
    first, again, other = (target(tmp_path, form, stem) for stem in "abc")
    common = [exam, "--format", form, "--variants", 2]
    assert run(*common, "--out", first, "--jobs", 2) == 0
    printed = capsys.readouterr().out
    assert (
        re.search(rf"Wrote {re.escape(str(first))} \(\d.* [kM]B\)", printed)
        and "To import:\n  1. " in printed
    )
    assert "Q2–3: Only some of the 4 problems" in printed
    seed = int(re.search(r"seed (\d+)", printed)[1])
    run(*common, "--out", again, "--jobs", 1, "--seed", seed)
    run(*common, "--out", other, "--jobs", 1, "--seed", seed + 1)
    assert first.read_bytes() == again.read_bytes() != other.read_bytes()
    pools = READERS[form](first)
    worth = [sum(pool.points for pool in pools if pool.name.startswith(f"Q{n}")) for n in (1, 2, 3)]
    assert worth == pytest.approx([2.5, 3, 3], abs=1e-3)


def test_scorm_is_a_package(exam, tmp_path):
    assert run(exam, "--format", "scorm", "--variants", 2, "--seed", 1, "--out", tmp_path / "s.zip") == 0
    with ZipFile(tmp_path / "s.zip") as archive:
        assert b'adlcp:scormtype="sco"' in archive.read("imsmanifest.xml")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--all"], "one or the other"),
        (["--variants", 10_001], "from 1 to 10,000"),
        (["--max-size", 0], "above 0"),
        (["--max-size", "nan"], "above 0"),
        (["--format", "scorm", "--max-size", 5], "Leave out --max-size"),
        (["--out", "."], "this is a folder"),
        (["--out", "exam.yaml"], "not the exam"),
    ],
)
def test_bad_input_is_refused_and_nothing_changes(flags, message, exam, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    before = exam.read_bytes()
    assert run(exam, "--format", "moodle", "--out", "quiz.xml", *flags) == 2
    assert message in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [exam] and exam.read_bytes() == before
