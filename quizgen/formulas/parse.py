"""Formulas as trees. A file's text is parsed here and never reaches `eval` or `sympify`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache

from quizgen import limits
from quizgen.errors import InputError
from quizgen.immutable import immutable
from quizgen.units import Unit, parse_unit
from quizgen.yamlfiles.places import error


@immutable
class Literal:
    """A number as written, with its unit if it has one."""

    number: float
    unit: Unit | None = None

    @property
    def si(self) -> float:
        return self.number * self.unit.size if self.unit else self.number


@immutable
class Name:
    name: str


@immutable
class Apply:
    """An operator (+ - * / ^ neg, a comparison, and, or, not) or a named function, and its arguments."""

    function: str
    arguments: tuple[Node, ...]


Node = Literal | Name | Apply

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
OPERATORS = ("+", "-", "*", "/", "^", "neg", "and", "or", "not", *COMPARISONS)
# The operations whose arguments are all of one kind.
ALIKE = ("+", "-", "neg", "abs", "min", "max", "largest", "round_up", "round_down", "if", *COMPARISONS)
_BINDING = {"or": 1, "and": 2, **dict.fromkeys(COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
_SPELLINGS = {"**": "^", "=": "==", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "×": "*", "·": "*"}
_INSTEAD = {
    "&": "Write 'and'.",
    "|": "Write 'or', or abs(…).",
    "π": "Write pi.",
    "√": "Write sqrt(…).",
    "²": "Write **2.",
    "³": "Write **3.",
}

NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_DEGREES = r"(?:[Δ∆]|delta_)?(?:°|deg)[CF]"
_ATOM = rf"(?:{_DEGREES}|[A-Za-zµμΩεΔ]+|[%°℃℉])(?![A-Za-z_(])(?:(?:\^|\*\*)-?\d|[⁻⁰¹²³⁴-⁹]+|\d)?"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>{NUMBER})(?:\s*(?!(?:and|or)\b)(?P<unit>(?:1?/)?{_ATOM}(?:[*/·⋅.-]{_ATOM})*))?"
    r"|(?P<name>Δ?[A-Za-z]\w*(?:\.\w+)*)|(?P<sign>\*\*|[<>=!]=|[-+*/^(),<>=≤≥≠−×·]))",
    re.ASCII,
)


def parse(text: str) -> Node:
    """Read a formula. A number's unit is written without inner spaces, as in `5.8 kN/m * L`."""
    try:
        return _parse(" ".join(text.split()))
    except InputError as failure:
        shown = text if len(text) < 80 else text[:77] + "…"
        raise error(text, f"in '{shown.strip()}': {failure}") from None


@lru_cache(maxsize=8192)
def _parse(text: str) -> Node:
    if len(text) > limits.EXPRESSION_LENGTH:
        raise InputError(f"longer than {limits.EXPRESSION_LENGTH} characters. Split it into steps.")
    parser = _Parser(list(_tokens(text)))
    tree = parser.expression(0, 0)
    if parser.tokens:
        raise InputError("an operator is missing, or a bracket is not matched. Write products with *.")
    if _height(tree) > 2 * limits.NESTING:
        raise InputError("too many terms. Split it into steps.")
    return tree


def _height(tree: Node) -> int:
    level, height = [tree], 0
    while level:
        level = [child for node in level if isinstance(node, Apply) for child in node.arguments]
        height += 1
    return height


def _tokens(text: str) -> Iterator[str | Literal | Name]:
    position = 0
    while position < len(text):
        if not (match := _TOKEN.match(text, position)):
            sign = text[position:].strip()[0]
            fix = "Spell the letter out, as in sigma." if sign.isalpha() else "Remove it."
            raise InputError(f"'{sign}' has no meaning in a formula. {_INSTEAD.get(sign, fix)}")
        position = match.end()
        if match["number"]:
            if not math.isfinite(number := float(match["number"])) or number > 1e30:
                raise InputError(f"{match['number'][:20]} is too large. Keep numbers below 1e30.")
            unit, unread = _unit(match["number"], match["unit"]) if match["unit"] else (None, 0)
            position -= unread
            yield Literal(number, unit)
        elif match["name"] and match["name"] not in ("and", "or", "not"):
            yield Name(match["name"])
        else:
            sign = match["sign"] or match["name"]
            yield _SPELLINGS.get(sign, sign)


def _unit(number: str, spelling: str) -> tuple[Unit | None, int]:
    """The unit after a number, and how many characters are left: those of 180/pi or 5 kN/L are a formula."""
    try:
        return parse_unit(spelling), 0
    except InputError as failure:
        for cut in reversed([sign.start() for sign in re.finditer(r"/|(?<!\*)\*(?!\*)", spelling)]):
            with suppress(InputError):
                return parse_unit(spelling[:cut]) if cut else None, len(spelling) - cut
        raise InputError(f"{failure} For a product, write {number} * {spelling}.") from None


class _Parser:
    def __init__(self, tokens: list[str | Literal | Name]) -> None:
        self.tokens = tokens[::-1]

    def take(self, sign: str) -> bool:
        found = bool(self.tokens) and self.tokens[-1] == sign
        if found:
            self.tokens.pop()
        return found

    def close(self) -> None:
        if not self.take(")"):
            raise InputError(
                "a ')' or an operator is missing. Inside { } or [ ], quote a formula with commas."
            )

    def expression(self, binding: int, depth: int) -> Node:
        if depth > limits.NESTING:
            raise InputError(f"nested more than {limits.NESTING} deep. Split it into steps.")
        left = self.operand(depth + 1)
        compared: Node | None = None
        while self.tokens and isinstance(sign := self.tokens[-1], str) and _BINDING.get(sign, 0) > binding:
            self.tokens.pop()
            right = self.expression(_BINDING[sign] - (2 if sign == "^" else 0), depth + 1)
            if sign in COMPARISONS and compared is not None:  # a <= b <= c
                left = Apply("and", (left, Apply(sign, (compared, right))))
            else:
                left = Apply(sign, (left, right))
            compared = right if sign in COMPARISONS else None
        return left

    def operand(self, depth: int) -> Node:
        token = self.tokens.pop() if self.tokens else None
        if isinstance(token, Name) and self.take("("):
            arguments = [self.expression(0, depth)]
            while self.take(","):
                arguments.append(self.expression(0, depth))
            self.close()
            return Apply(token.name, tuple(arguments))
        if isinstance(token, Name | Literal):
            return token
        if token == "(":
            inner = self.expression(0, depth)
            self.close()
            return inner
        if token == "+":
            return self.expression(7, depth)
        if token in ("-", "not"):
            return Apply(
                "neg" if token == "-" else "not", (self.expression(7 if token == "-" else 3, depth),)
            )
        raise InputError("a number or a name is missing.")


def names(node: Node) -> list[str]:
    """The names that a formula reads or calls, in order, without repeats."""
    found: dict[str, None] = {}
    waiting = [node]
    while waiting:
        if isinstance(node := waiting.pop(), Name):
            found[node.name] = None
        elif isinstance(node, Apply):
            if node.function not in OPERATORS:
                found[node.function] = None
            waiting += node.arguments[::-1]
    return list(found)


def substitute(node: Node, bindings: Mapping[str, Node]) -> Node:
    """`node` with names replaced. A called name can be replaced only by another name."""
    match node:
        case Name(name):
            return bindings.get(name, node)
        case Apply(function, arguments):
            called = bindings.get(function)
            name = called.name if isinstance(called, Name) else function
            return Apply(name, tuple(substitute(each, bindings) for each in arguments))
    return node
