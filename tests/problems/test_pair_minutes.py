"""A typed pair's two items take the minutes that the file gives each."""

import pytest

from quizgen.errors import InputError
from quizgen.problems.effort import stated_minutes
from tests.problems.files import draw, joist


def with_pair(folder, minutes):
    pair = "  - {ask: [M_max, c], about: [the moment, the reach], kind: numeric, check: [none, none]}\n"
    return joist(folder, ("parts:\n  - ask", f"minutes: {minutes}\nparts:\n{pair}  - ask"))


def test_each_value_has_its_own_minutes(tmp_path):
    assert [item.minutes for item in draw(with_pair(tmp_path, "[[7, 2], 3]")).items] == [7, 2, 3]


def test_a_listing_adds_them_without_compiling():
    assert stated_minutes({"parts": [{}, {}], "minutes": [3, [7, 2]]}) == {"": (3, 9)}


@pytest.mark.parametrize(
    ("minutes", "said"),
    [
        ("[3, [7, 2]]", "2 numbers for part 2"),
        ("[[1, 2, 3], 3]", "3 numbers for part 1"),
        ("[[], 3]", "0 numbers for part 1"),
        ("[[400, 400], 3]", "over 600"),
        ("[[7, 0], 3]", "0"),
    ],
)
def test_numbers_that_do_not_fit_their_part_are_refused(tmp_path, minutes, said):
    with pytest.raises(InputError, match=said):
        draw(with_pair(tmp_path, minutes))
