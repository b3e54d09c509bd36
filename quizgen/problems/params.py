"""Parameters: ranges, lists, constants, and formulas of earlier ones. Each is used exactly as printed."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from quizgen import limits
from quizgen.formulas.display_units import DisplayUnits, in_unit, read_unit
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import NUMBER, Apply, Literal, parse
from quizgen.formulas.prose import GIVEN_FIGURES
from quizgen.formulas.scope import Checked, Scope
from quizgen.immutable import immutable
from quizgen.rng import Stream
from quizgen.text.numbers import MINUS, format_number, rounded
from quizgen.text.tree import Number
from quizgen.units import Unit, interchangeable, parse_unit
from quizgen.yamlfiles.places import error, located

_SIGNED = rf"([-+−]?{NUMBER})"
_QUANTITY = re.compile(rf"{_SIGNED}\s*(.*)")
_RANGE = re.compile(rf"{_SIGNED}\s*(\S*?)\s*\bto\s+{_SIGNED}\s*(\S*?)(?:\s+by\s+{_SIGNED}\s*(\S*))?")


@immutable
class Given:
    printed: Number
    si: float


def _given(number: Decimal, unit: Unit) -> Given:
    value = float(number)
    plain = value == 0 or 1e-3 <= abs(value) < 1e6
    digits = f"{number:f}".replace("-", MINUS) if plain else format_number(value, 12, trim=True)
    return Given(Number(digits, unit.text), value * unit.size)


def _decimal(text: str, source: str) -> Decimal:
    plain = text.replace("−", "-")
    if len(plain) > 25 or not abs(float(plain)) < 1e30 or re.search(r"[eE][-+]?\d{3}", plain):
        raise error(source, f"{text[:25]} is too large or too long. Keep numbers below 1e30.")
    return Decimal(plain)


@dataclass(frozen=True)
class Range:
    first: Decimal
    step: Decimal
    size: int
    unit: Unit
    _picked: dict[int, Given] = field(default_factory=dict, repr=False, compare=False)

    def pick(self, stream: Stream, values: Values) -> Given:
        index = stream.below(self.size)
        if index not in self._picked:
            self._picked[index] = self._at(index)
        return self._picked[index]

    def _at(self, index: int) -> Given:
        given = _given(self.first + self.step * index, self.unit)
        # Sixteenths of an inch need four decimals, but a half does not.
        digits = re.sub(r"(\.\d\d\d*?)0+$", r"\1", given.printed.digits)
        return Given(Number(digits, given.printed.unit), given.si)


@dataclass(frozen=True)
class Listed:
    givens: tuple[Given, ...]
    unit: Unit

    @property
    def size(self) -> int:
        return len(self.givens)

    def pick(self, stream: Stream, values: Values) -> Given:
        return stream.choice(self.givens)


@dataclass(frozen=True)
class Derived:
    formula: Checked
    unit: Unit
    size: int = 1
    weight: float | None = None  # as in `Entry`

    def pick(self, stream: Stream, values: Values) -> Given:
        number = rounded(self.formula.evaluate(values) / self.unit.size, GIVEN_FIGURES)
        digits = format_number(number, GIVEN_FIGURES, trim=True)
        return Given(Number(digits, self.unit.text), number * self.unit.size)


@dataclass(frozen=True)
class Words(Listed):
    """One of some words, which may name the rows of a table. Its value is the row's number, from 0."""

    unit: Unit = field(default_factory=lambda: parse_unit(""))


@dataclass(frozen=True)
class Column:
    """What the row that the parameter `table` picks has in one column."""

    table: str
    givens: tuple[Given, ...]
    unit: Unit
    word: bool = False
    size: int = 1

    def pick(self, stream: Stream, values: Values) -> Given:
        return self.givens[int(values[self.table])]


Parameter = Range | Listed | Derived | Column


def is_word(param: Parameter) -> bool:
    return isinstance(param, Words) or (isinstance(param, Column) and param.word)


def greatest_chance(param: Parameter) -> float:
    """The chance that it is picked as its likeliest value. A list may repeat one."""
    return (max(Counter(param.givens).values()) if isinstance(param, Listed) else 1) / param.size


def read_given(text: str, unit: Unit | None = None) -> tuple[Given, Unit]:
    """A number and its unit, such as "4 m". A bare number takes `unit`."""
    if not (match := _QUANTITY.fullmatch(" ".join(text.split()))):
        raise error(text, f"'{text}' is not a number with a unit. Write it like 4.5 m.")
    if match[2].startswith(","):
        raise error(text, f"'{text}' holds a comma. Write a decimal point, and no thousands separator.")
    if match[2] or unit is None:
        unit = read_unit(located(match[2], text), None, "")
    return _given(_decimal(match[1], text), unit), unit


def read_parameter(spec: Sequence[str], name: str, scope: Scope, units: DisplayUnits) -> Parameter:
    """Read "3 to 6 m by 0.5", "70 or 105 GPa", a list, a constant or a formula."""
    source = spec[0]
    text = " ".join(source.split())
    if len(spec) == 1 and re.search(r"\bto\b", text):
        return _range(text, source)
    if re.fullmatch(rf"{NUMBER}\s*[-–]\s*{NUMBER}\s*[^\d\s*/+-]\S*", text):
        raise error(source, f"'{text}' is not a range. Write it like 3 to 6 m by 0.5.")
    texts = [located(each, entry) for entry in spec for each in re.split(r"\s+or\s+", entry)]
    if len(texts) == 1 and not _is_constant(source):
        formula = scope.quantity(source, None, f"'{name}'")
        like = [scope.entries[each].unit for each in formula.reads if each in scope.entries]
        formula, unit, weight = in_unit(scope, formula, units.of(formula.type.dimension, like))
        return Derived(formula, unit, weight=weight)
    unit = read_given(texts[-1])[1]
    givens = [read_given(each, unit) for each in texts]
    if any(not interchangeable(own, unit) for _, own in givens):
        raise error(source, f"the values of '{name}' measure different things. Give each the same unit.")
    return Listed(tuple(given for given, _ in givens), unit)


def _is_constant(source: str) -> bool:
    if re.fullmatch(rf"{_SIGNED},\d.*", source.strip()):
        return True
    tree = parse(source)
    return isinstance(
        tree.arguments[0] if isinstance(tree, Apply) and tree.function == "neg" else tree, Literal
    )


def _range(text: str, source: str) -> Range:
    if len(text) > 200 or not (match := _RANGE.fullmatch(text)):
        raise error(source, f"'{text[:60]}' is not a range. Write it like 3 to 6 m by 0.5.")
    units = {read_unit(located(each, source), None, "") for each in match.group(2, 4, 6) if each}
    if len(units) > 1:
        raise error(source, f"'{text}' mixes units. Write it in one, like 3 to 6 m by 0.5.")
    first, last, step = (_decimal(each or "1", source) for each in match.group(1, 3, 5))
    if step <= 0 or last < first:
        raise error(
            source, f"'{text}' holds no values. Put the smaller end first, and make the step positive."
        )
    if (last - first) / step >= limits.RANGE_VALUES:
        raise error(source, f"'{text}' holds more than {limits.RANGE_VALUES:,} values. Use a larger step.")
    unit = units.pop() if units else read_unit("", None, "")
    return Range(first, step, int((last - first) / step) + 1, unit)
