import copy
import json

import pytest

from quizgen.errors import InputError
from quizgen.exams.record.read import read_record, read_summary, record_path
from quizgen.exams.record.write import finish_record, start_record, to_line
from tests.grading.exams import MIXED, save


@pytest.fixture
def by_line(tmp_path):
    path, header = tmp_path / "lines.json", {k: v for k, v in MIXED.items() if k != "variants"}
    start_record(path, header, map(to_line, MIXED["variants"]))
    finish_record(path, header)
    return path


def test_a_record_reads_alike_however_it_was_saved(by_line, write):
    record = read_record(by_line)
    assert [paper.id for paper in record.variants] == ["K7Q2", "M3XA"]
    assert record.advice("full-depth").title == "Full depth for c"
    assert read_record(write("crlf.json", by_line.read_bytes().replace(b"\n", b"\r\n"))) == record
    assert read_record(write("indented.json", json.dumps(MIXED, indent=2).encode("utf-16"))) == record


@pytest.mark.parametrize("lines", [1, 2, 3, 4])
def test_a_record_that_is_cut_short_is_refused(by_line, write, lines):
    with pytest.raises(InputError, match="cut short"):
        read_record(write("cut.json", b"".join(by_line.read_bytes().splitlines(keepends=True)[:lines])))


@pytest.mark.parametrize(
    ("index", "change", "message"),
    [
        (0, {"points": "many"}, r"variants\[0\].items\[0\].points"),
        (0, {"answer": {}}, "has no key"),
        (0, {"answer": {"values": [1], "units": ["kN"], "si": [1]}}, "differs from its SI value"),
        (1, {"number": "1a"}, "is there twice"),
        (1, {"follow": ["open", "file"]}, "malformed follow-through"),
        (1, {"follow": ["item", "9", 0]}, "malformed follow-through"),
        (2, {"options": []}, "no right option"),
    ],
)
def test_damage_is_named(tmp_path, index, change, message):
    record = copy.deepcopy(MIXED)
    record["variants"][0]["items"][index] |= change
    with pytest.raises(InputError, match=message):
        read_record(record_path(save(record, tmp_path)))


@pytest.mark.parametrize(("text", "message"), [("[]", "not the record"), ('{"format": 2}', "later quizgen")])
def test_other_json_is_refused(write, text, message):
    with pytest.raises(InputError, match=message):
        read_record(write("exam.json", text))


def test_no_variant_is_lost_when_an_editor_indents_its_line(by_line, write):
    lines = by_line.read_bytes().splitlines(keepends=True)
    lines[2] = b"  " + lines[2]
    edited = write("edited.json", b"".join(lines))
    assert [paper.id for paper in read_record(edited).variants] == ["K7Q2", "M3XA"]
    assert read_summary(edited) == read_summary(by_line)
    assert list(read_summary(edited).owners) == ["K7Q2", "M3XA"]
