import dataclasses
import pickle
import subprocess
import sys

from quizgen.immutable import immutable, replace
from quizgen.mechanics.model import Rectangle
from quizgen.text.tree import Number, Row, Symbol


@immutable
class Pair:
    first: int
    second: str = ""
    note: str = dataclasses.field(default="", compare=False, repr=False)


def test_values_are_compared_hashed_and_shown_by_their_fields():
    assert len({Pair(1, "a"), Pair(1, "a", "other"), Pair(2, "a")}) == 2
    assert repr(Pair(1, "a", "note")) == "Pair(first=1, second='a')"


def test_replace_changes_a_copy():
    pair = Pair(1, "a", "note")
    assert dataclasses.astuple(replace(pair, second="b")) == (1, "b", "note")
    assert pair.second == "a"
    assert replace(Row(()), items=(Symbol("x"),)) == Row((Symbol("x"),))


def test_replace_takes_any_other_dataclass():
    assert replace(Rectangle(1, 2, x=3), width=4) == Rectangle(4, 2, x=3)


def test_a_kept_hash_does_not_travel_to_another_process():
    row = Row((Symbol("x"), Number("2")))
    hash(row)
    check = "import pickle, sys; r = pickle.load(sys.stdin.buffer); assert r in {type(r)(r.items)}"
    subprocess.run([sys.executable, "-c", check], input=pickle.dumps(row), check=True)
