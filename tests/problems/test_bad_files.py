"""Slips and hostile content in a problem file end in a message that names the line."""

import pytest

from quizgen import limits
from quizgen.errors import InputError
from quizgen.problems.bank import Bank
from tests.problems.files import JOIST, draw, joist

FORMULA = "is: q * L**2 / 8"
BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        (FORMULA, "is: q * L**2 / 8 + L", 21, "is mixed with a length"),
        (FORMULA, "is: q * LL**2 / 8", 21, "Did you mean 'L'?"),
        (FORMULA, "is: q L", 21, "operator is missing"),
        ("cantilever-moment: q * L**2 / 2", "cantilever-moment: q * L / 2", 23, "keeps its step's dimension"),
        ("cantilever-moment:", "cantilver-moment:", 23, "Did you mean 'cantilever-moment'?"),
        ("require:", "requires:", 8, "Did you mean 'require'?"),
        ("type: roller", "type: rolling", 13, "Did you mean 'roller'?"),
        ("length: L", "length: q", 12, "should be a length"),
        ("us: 10 to 20 ft by 1", "us: 10 to 20 lb by 1", 4, "a length in si but a force in us"),
        ("3 to 6 m by 0.5", "6 to 3 m by 0.5", 4, "smaller end first"),
        ("ask: sigma_max", "ask: sigma_mx", 34, "Did you mean 'sigma_max'?"),
        ("    check: stress.max_tension\n", "", 34, "nothing checks"),
        ("check: stress.max_tension", "check: M_max * c / I", 36, "does not read the solver"),
        ("spans {{ L }}", "has {{ sigma_max }}", 17, "give an answer away"),
        ("format: 1", "format: 2", 1, "Upgrade quizgen"),
        ("title: Joist", "title: Joist\ntitle: Again", 3, "given twice"),
        ("    is: h / 2\n", "    is: h / 2\n    unit: []\n", 31, "is empty"),
        ("title: Joist", "title:", 2, "nothing after it"),
        ("3 to 6 m by 0.5", "3-6 m", 4, "Write it like 3 to 6 m"),
        (FORMULA, "is: 0.125q * L**2", 21, "write 0.125 * q"),
        (FORMULA, "is: q * L² / 8", 21, "Write **2"),
        ("spans {{ L }}", "spans { L }", 17, "single braces"),
        ("text: A joist spans {{ L }}", "text: |\n  A joist\n  spans {{ LL }}", 19, "Did you mean 'L'?"),
        # A file is data: it cannot run code, read other files or take unbounded time.
        (FORMULA, "is: __import__('os').getcwd()", 21, "no meaning in a formula"),
        (FORMULA, "is: q.real", 21, "is not defined"),
        (FORMULA, "is: open(q)", 21, "not a function"),
        ("title: Joist", "title: !!python/object/apply:os.getcwd []", 2, "is not allowed"),
        ("spans {{ L }}", "spans {{ L.__class__ }}", 17, "is not defined"),
        ("text: A joist", "figure: {image: ../other.png, alt: A}\ntext: A joist", 17, "problem's own folder"),
        (FORMULA, "is: q * L**2 * 9**9**9", 21, "past the limit"),
        (FORMULA, "is: " + "(" * 99 + "q" + ")" * 99, 21, "nested more than"),
        ("3 to 6 m by 0.5", "3 to 6e20 m by 0.5", 4, "more than 100,000 values"),
        ("title: Joist\n", f"title: Joist\n{BOMB}", 7, "counting aliases"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_message(tmp_path, old, new, line, message):
    with pytest.raises(InputError) as failure:
        draw(joist(tmp_path, (old, new)))
    assert f"joist.yaml, line {line}: " in str(failure.value)
    assert message in str(failure.value)


def test_an_oversized_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="larger than the limit"):
        joist(tmp_path, ("title: Joist", "title: Joist\n#" + "x" * limits.YAML_BYTES))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_other_encodings_read_like_utf8(tmp_path, encoding):
    path = tmp_path / "saved.yaml"
    path.write_bytes(JOIST.replace("Joist", "Träger").replace("\n", "\r\n").encode(encoding))
    problem = Bank().problem(path)
    assert problem.title == "Träger"
    assert draw(problem).items == draw(joist(tmp_path)).items


def test_another_code_page_is_not_garbled(tmp_path):
    path = tmp_path / "saved.yaml"
    path.write_bytes(JOIST.replace("Joist", "Балка").encode("cp1251"))
    with pytest.raises(InputError, match=r"saved.yaml, line 2: .* encoding is unclear. Save it as UTF-8"):
        Bank().problem(path)
