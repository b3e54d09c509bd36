"""The nodes of typeset text. Strings in them are literal: each renderer escapes them for its format."""

from __future__ import annotations

import re
from functools import lru_cache

from quizgen.immutable import immutable


@immutable
class Symbol:
    """A variable, set in italics, with an optional upright subscript: σ and max."""

    base: str
    subscript: str = ""


@immutable
class Number:
    """Digits as printed, such as −12.5 or 161.3×10⁶, with an optional unit such as kN·m or mm⁴."""

    digits: str
    unit: str = ""


@immutable
class Word:
    """Upright text inside maths, such as a function's name. Spaces at its ends count."""

    text: str


@immutable
class Operator:
    """One of + − × · = < > ≤ ≥ ≠ ≈ ∝ , ⇒. A `prefix` one, such as a leading minus, takes no space."""

    sign: str
    prefix: bool = False


class _Branch:
    """A node of other nodes. It keeps its hash, since formulas are looked up in caches again and again."""

    __slots__ = ("_hash",)

    def kept_hash(self) -> int:
        if (found := getattr(self, "_hash", None)) is None:
            found = self._hash = hash(tuple([getattr(self, name) for name in self.__slots__]))
        return found


@immutable
class Row(_Branch):
    """Nodes side by side. Neighbours with no operator between them are multiplied."""

    items: tuple[Math, ...]
    __hash__ = _Branch.kept_hash


@immutable
class Fraction(_Branch):
    above: Math
    below: Math
    __hash__ = _Branch.kept_hash


@immutable
class Root(_Branch):
    """A square root, or the `index`-th root."""

    body: Math
    index: str = ""
    __hash__ = _Branch.kept_hash


@immutable
class Power(_Branch):
    base: Math
    exponent: Math
    __hash__ = _Branch.kept_hash


@immutable
class Fence(_Branch):
    """Brackets that grow with their content: (), [] or ||."""

    body: Math
    marks: str = "()"
    __hash__ = _Branch.kept_hash


@immutable
class Emphasis:
    text: str
    strong: bool = False


Math = Symbol | Number | Word | Operator | Row | Fraction | Root | Power | Fence
Span = str | Emphasis | Math
Text = tuple[Span, ...]  # one paragraph
Paragraphs = tuple[Text, ...]

GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi "
        "omega Gamma Delta Theta Lambda Sigma Phi Psi Omega".split(),
        "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ",
        strict=True,
    )
)
MACRON = "\u0304"


@lru_cache(maxsize=4096)
def symbol(name: str) -> Symbol:
    """The symbol for a name. `_bar` after x, y or z is a combining overbar, and `_prime` a prime.

    `DeltaT` is ΔT.

    >>> symbol("sigma_max"), symbol("b1")
    (Symbol(base='σ', subscript='max'), Symbol(base='b', subscript='1'))
    """
    head, *tail = name.split("_")
    if match := re.fullmatch(r"(\D+)(\d+)", head):
        head, tail = match[1], [match[2], *tail]
    base = GREEK.get(head, head)
    if (changed := head.removeprefix("Delta").removeprefix("Δ")) not in ("", head):
        base = "Δ" + GREEK.get(changed, changed)
    if "bar" in tail and head in "xyz":
        tail.remove("bar")
        base += MACRON
    base += "′" * tail.count("prime")
    return Symbol(base, ",".join(GREEK.get(part, part) for part in tail if part not in ("", "prime")))
