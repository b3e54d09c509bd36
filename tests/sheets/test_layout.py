import itertools
import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizgen.errors import InputError
from quizgen.exams.variant import Student
from quizgen.sheets.form import Code, page_fields
from quizgen.sheets.layout import score_values
from tests.sheets.samples import LONG, exam, variant

STUDENT = Student("0012345", "Sample Student")


def entry(shapes, student=None, key=12.5, **options):
    return exam([variant(shapes, student=student, key=key)], **options)[0]["variants"][0]


@settings(max_examples=30)
@given(
    st.text("23456tno", min_size=1, max_size=40),
    st.sampled_from([1, 1, 5]),
    st.sampled_from(["a4", "letter"]),
    st.sampled_from([None, STUDENT]),
    st.integers(1, 20),
)
def test_every_item_is_placed_once_and_clear_of_everything_else(shapes, repeats, paper, student, digits):
    record = entry(shapes * repeats, student, paper=paper, id_digits=digits)
    sheet, placed = record["sheet"], []
    left, top, side = sheet["code"]
    for page in range(1, sheet["pages"] + 1):
        fields = page_fields(record, page)
        placed += [field.item for field in fields if field.kind != "id"]
        assert sum(field.kind == "id" for field in fields) == (student is None)
        x, y, r = np.array([(each.x, each.y, each.r) for field in fields for each in field.bubbles]).T
        gaps = np.hypot(x - x[:, None], y - y[:, None]) - r - r[:, None]
        assert gaps[np.triu_indices(len(x), 1)].min() > 0.7
        assert min((x - r).min(), (sheet["size"][0] - x - r).min(), (sheet["size"][1] - y - r).min()) > 16
        assert not ((x + r > left - 3) & (y - r < top + side + 15)).any()
    assert sorted(placed) == sorted(item["number"] for item in record["items"])


def test_bubbles_lists_the_options_of_choices_and_true_false_items():
    record = entry("3tno")
    assert [(each["item"], each["label"]) for each in record["bubbles"]] == [
        *(("1a", label) for label in "ABC"),
        *(("1b", label) for label in "TF"),
    ]
    assert set(record["bubbles"][0]) == {"item", "label", "page", "x", "y", "r"}
    assert json.loads(json.dumps(record)) == record


def test_a_long_exam_runs_to_more_pages():
    assert entry("4" * 60, STUDENT)["sheet"]["pages"] == 1
    assert entry(LONG, paper="letter")["sheet"]["pages"] == 3


def test_a_grid_does_not_hint_at_its_answer():
    grids = [entry("n", key=key)["sheet"]["numbers"] for key in (0.0021, -8.63, 125_000.0, 0.0)]
    assert all(grid == grids[0] for grid in grids)


@pytest.mark.parametrize("key", [3.21e-9, 4.56e-5, 9.99e6, 2.37e8, -1.23e13])
def test_a_key_too_long_for_the_grid_fits_once_scaled(key):
    *_, columns, power = entry("n", key=key)["sheet"]["numbers"][0]
    written = f"{abs(key) / 10**power:.7f}"[:columns]
    assert float(written) * 10**power == pytest.approx(abs(key), rel=0.005)


@pytest.mark.parametrize("rubric", [(1, 1.5, 1.5), (0.3, 0.7, 2), (12, 8, 30)])
def test_the_marker_can_award_every_sum_of_the_rubric(rubric):
    offered = [float(value) for value in score_values(sum(rubric), rubric)]
    for count in range(len(rubric) + 1):
        for lines in itertools.combinations(rubric, count):
            assert pytest.approx(sum(lines)) in offered
    assert max(offered) == sum(rubric)


def test_the_check_changes_with_the_layout_and_the_student():
    records = [entry("44", STUDENT), entry("45", STUDENT), entry("44", Student("7")), entry("44")]
    assert len({record["sheet"]["check"] for record in records}) == 4


def test_an_id_too_long_for_the_page_is_refused():
    with pytest.raises(InputError, match=r"id_digits.*1 to 20"):
        entry("4", id_digits=21)


def test_other_codes_are_not_taken_for_a_sheets():
    assert Code.parse("QG:7KQ2:K7Q2:2:0AF3") == Code("7KQ2", "K7Q2", 2, "0AF3")
    assert Code.parse("Room 12: seat 4") is None
    assert Code.parse("QG:7KQ2:K7Q2:two:0AF3") is None
