"""A slip in a problem file is reported at its line, with advice that cures it."""

import pytest

from quizgen.errors import CheckError, InputError
from tests.problems.files import JOIST, draw, joist

END = "    check: stress.max_tension\n"
SLIP = "mistakes: {slip: {title: Slip, feedback: A slip., model: %s}}\n"
STATEMENTS = "  - {right: It bends., wrong: {wrong-axis: It twists.}%s}\n"


@pytest.mark.parametrize(
    ("added", "message"),
    [
        (SLIP % "{supports: []}", "'supports' is not known here. Put it under 'beam'."),
        ("    model: {loads: []}\n", "'loads' is not known here. Put it under 'beam'."),
        (SLIP % "{}", "the 'model' of 'slip' changes nothing"),
        ("    minutes: 3\n", "'minutes' does not go in a part. Write one list at the top level"),
        ("minutes: {a: 3}\n", "'minutes' does not name the parts."),
        ("minutes: [2,5]\n", "and has 2. Write a list. A comma separates numbers, so write 2.5"),
        (STATEMENTS % ", why: It sags.", "this part needs 'text' (the question above the options). Add it."),
        (STATEMENTS % ", kind: truefalse", "this part needs 'why' (the explanation). Add it."),
    ],
)
def test_a_line_added_at_the_end(tmp_path, added, message):
    with pytest.raises(InputError) as failure:
        draw(joist(tmp_path, (END, END + added)))
    assert f"joist.yaml, line {len(JOIST.splitlines()) + 1}: " in str(failure.value)
    assert message in str(failure.value)


def test_a_trap_whose_model_is_the_right_one(tmp_path):
    with pytest.raises(InputError, match="the 'model' of 'slip' changes nothing"):
        draw(joist(tmp_path, (END, END + "    trap: slip\n" + SLIP % "{beam: {length: L}}")))


def test_a_reversed_within(tmp_path):
    step = "    is: h / 2\n"
    assert draw(joist(tmp_path, (step, step + "    within: [0, h]\n"))).items
    with pytest.raises(CheckError, match=r"line 31: .* 'c' has the greater value first. Write \[least, most"):
        draw(joist(tmp_path, (step, step + "    within: [h, 0]\n")))
