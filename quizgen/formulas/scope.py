"""What the names in a formula mean, and the check of its dimensions on load."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from quizgen import limits
from quizgen.errors import InputError
from quizgen.formulas.advice import about_function, about_mass, about_name, about_units
from quizgen.formulas.evaluate import FAILURES, FUNCTIONS, Formula, compile_formula
from quizgen.formulas.parse import COMPARISONS, OPERATORS, Apply, Literal, Name, Node, names, parse
from quizgen.units import LENGTH, NUMBER, TEMPERATURE, Dimension, Unit, describe, times
from quizgen.yamlfiles.places import error

VARIABLES = ("x", "y")
_PLAIN_FUNCTIONS = ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "ln")
_ARITY = {"if": 3, "zero": 3, "atan2": 2, "round_up": 2, "round_down": 2, "min": 0, "max": 0, "largest": 0}


@dataclass(frozen=True, slots=True)
class Type:
    """A dimension (None for a bare 0, which fits any), the variable that it is a function of, or a truth."""

    dimension: Dimension | None
    variable: str = ""
    truth: bool = False


@dataclass(frozen=True, slots=True)
class Entry:
    """A parameter or a step: its type, the unit that it is printed in, and the name that it is printed as."""

    type: Type
    unit: Unit
    symbol: str
    weight: float | None = None  # of a value in degrees: 1 for a temperature, 0 for a difference of two


@dataclass(frozen=True, slots=True)
class Checked:
    """A formula whose names and dimensions are right."""

    source: str
    tree: Node
    type: Type
    evaluate: Formula
    reads: tuple[str, ...]


@dataclass(frozen=True)
class Result:
    """A solver's result: its dimension, how to get it from a solution, and its arguments' dimensions."""

    dimension: Dimension
    get: Callable[..., Any]
    arguments: tuple[Dimension, ...] = ()


@dataclass
class Scope:
    entries: dict[str, Entry] = field(default_factory=dict)
    results: dict[str, Result] = field(default_factory=dict)
    words: set[str] = field(default_factory=set)  # the parameters that are words, which no formula reads
    degree_uses: dict[str, str] = field(default_factory=dict)  # "temperature" or "difference", by name

    def define(self, name: str, entry: Entry) -> None:
        self._check_name(name)
        if entry.type.dimension == TEMPERATURE and (change := re.match("[Dd]elta_(?=T)", entry.symbol)):
            entry = replace(entry, symbol="Δ" + entry.symbol[change.end() :])
        self.entries[name] = entry

    def define_word(self, name: str) -> None:
        self._check_name(name)
        self.words.add(name)

    def _check_name(self, name: str) -> None:
        if not re.fullmatch(r"Δ?[A-Za-z]\w*", name, re.ASCII):
            raise error(name, f"'{name}' cannot be a name. Use letters, digits and _, as in sigma_max.")
        if (
            name in FUNCTIONS
            or name in ("pi", "if", "x", "case", "claim", *self.words)
            or name in self.entries
        ):
            raise error(name, f"the name '{name}' is taken. Choose another.")

    def check(self, source: str, tree: Node | None = None) -> Checked:
        """Check `source`, or a `tree` that was made from it."""
        tree = parse(source) if tree is None else tree
        try:
            found = self._type(tree)
        except InputError as failure:
            said = f"{failure} {about_units(source, self.entries)}".strip()
            raise error(source, f"in '{source.strip()[:80]}': {said}") from None
        return Checked(source, tree, found, compile_formula(tree), tuple(names(tree)))

    def quantity(
        self, source: str, dimension: Dimension | None, role: str, tree: Node | None = None
    ) -> Checked:
        """A formula for a number of the given dimension, or of any."""
        checked = self.check(source, tree)
        found = checked.type
        if found.truth or found.variable:
            raise error(source, f"{role} should be a number, but '{source}' is a condition or depends on x.")
        if dimension is not None and found.dimension is not None and found.dimension != dimension:
            fix = "Give it a unit." if found.dimension == NUMBER else "Check the units and the formula."
            written = next((name for name in self.entries if checked.tree == Name(name)), "")
            if found.dimension == NUMBER and (line := getattr(written, "line", 0)):
                fix = f"Give it a unit, on line {line}."
            fix = about_units(source, self.entries) or about_mass(found.dimension, dimension) or fix
            what = f"{describe(dimension)}, but '{source}' is {describe(found.dimension)}"
            raise error(source, f"{role} should be {what}. {fix}")
        return checked

    def condition(self, source: str) -> Checked:
        checked = self.check(source)
        if not checked.type.truth:
            raise error(source, f"'{source}' is not a condition. Write a comparison, such as h <= 2 * b.")
        return checked

    def dimension(self, node: Node) -> Dimension | None:
        """Of a piece of a checked formula."""
        return self._type(node).dimension

    def _type(self, node: Node) -> Type:
        if isinstance(node, Literal):
            return Type(node.unit.dimension if node.unit else NUMBER if node.number else None)
        if isinstance(node, Name):
            return self._name(node.name)
        name, types = node.function, [self._type(each) for each in node.arguments]
        truths = len(types) if name in ("and", "or", "not") else int(name == "if")
        if [each.truth for each in types] != [index < truths for index in range(len(types))]:
            raise InputError("a condition and a number are mixed. Use if(condition, a, b).")
        if name in self.results or name in self.entries:
            return self._call(name, types)
        if name not in FUNCTIONS and name != "if":
            known = [each for each in FUNCTIONS if each not in OPERATORS]
            own = [each for each, entry in self.entries.items() if entry.type.variable]
            raise InputError(f"'{name}' is not a function. {about_function(name, known, own, self.results)}")
        if name not in OPERATORS and _ARITY.get(name, 1) not in (0, len(types)):
            raise InputError(f"{name} takes {_ARITY.get(name, 1)} argument(s), not {len(types)}.")
        return self._function(node, types)

    def _name(self, name: str) -> Type:
        if name in self.entries:
            return self.entries[name].type
        if name in self.results:
            return self._call(name, [])
        if name in VARIABLES:
            return Type(LENGTH, name)
        if name == "pi":
            return Type(NUMBER)
        if name in self.words:
            fix = f'Give its rows a column of numbers, or write "{{{{ {name} }}}}" where a word is wanted.'
            raise InputError(f"'{name}' is a word, not a number. {fix}")
        if "." in name and not self.results:
            raise InputError(f"'{name}' needs the solver, which has no model to solve here.")
        known = list(self.results) if "." in name else [*self.entries, *self.words, "pi"]
        raise InputError(f"'{name}' is not defined before this. {about_name(name, known)}")

    def _call(self, name: str, types: list[Type]) -> Type:
        if name in self.entries and not self.entries[name].type.variable:
            raise InputError(f"'{name}' is not a function of x. For a product, write {name} * (…).")
        wanted = self.results[name].arguments if name in self.results else (LENGTH,)
        if len(wanted) != len(types) or any(
            t.dimension not in (None, w) for t, w in zip(types, wanted, strict=True)
        ):
            raise InputError(f"{name} takes {' and '.join(map(describe, wanted)) or 'no argument'}.")
        dimension = (
            self.results[name].dimension if name in self.results else self.entries[name].type.dimension
        )
        return Type(dimension, types[0].variable if types else "")

    def _function(self, node: Apply, types: list[Type]) -> Type:
        name, first = node.function, types[0].dimension
        variable = next((each.variable for each in types if each.variable), "")
        polynomial = name in ("+", "-", "*", "neg", "if") or (
            name in ("/", "^", "zero") and not any(each.variable for each in types[1:])
        )
        if variable and (not polynomial or any(each.variable not in ("", variable) for each in types)):
            raise InputError(f"a function of {variable} must be a polynomial in it. Evaluate it first: M(a).")
        if name in ("and", "or", "not"):
            return Type(None, truth=True)
        if name in ("*", "/"):
            second = types[1].dimension
            if second is None and name == "/":
                raise InputError("it divides by zero.")
            unknown = first is None or second is None
            return Type(
                None if unknown else times(first or (), second or (), 1 if name == "*" else -1), variable
            )
        if name == "^":
            return Type(self._power(node.arguments[1], types), variable)
        if name in ("sqrt", "cbrt"):
            return Type(first and times(NUMBER, first, 1 / 2 if name == "sqrt" else 1 / 3))
        if name in _PLAIN_FUNCTIONS:
            if first is not None and first != NUMBER:
                wanted = "an angle" if name in ("sin", "cos", "tan") else "a plain number, such as a ratio"
                raise InputError(f"{name} takes {wanted}, not {describe(first)}. Check the units and powers.")
            return Type(NUMBER)
        if name == "atan2":
            _common(types)
            return Type(NUMBER)
        if name == "zero":
            return Type(_common([*types[1:], Type(LENGTH)]))
        common = _common(types[1:] if name == "if" else types)
        return Type(None, truth=True) if name in COMPARISONS else Type(common, variable)

    def _power(self, exponent: Node, types: list[Type]) -> Dimension | None:
        base = types[0]
        _common([types[1], Type(NUMBER)])
        if any(name != "pi" and name not in FUNCTIONS for name in names(exponent)):
            if base.dimension not in (None, NUMBER) or base.variable:
                raise InputError("a quantity with a unit needs a fixed power. Write the power as a number.")
            return NUMBER
        try:
            power = compile_formula(exponent)({})
        except FAILURES:
            power = math.inf
        if not abs(power) <= limits.EXPONENT:
            raise InputError(f"the power is past the limit of {limits.EXPONENT}. Use a smaller one.")
        if base.variable and (power < 0 or power % 1):
            raise InputError(f"a power of {base.variable} must be a whole number.")
        result = base.dimension and times(NUMBER, base.dimension, power)
        if result and max(map(abs, result)) > limits.EXPONENT:
            raise InputError(f"the power is past the limit of {limits.EXPONENT}. Use a smaller one.")
        return result


def _common(types: list[Type]) -> Dimension | None:
    found = list(dict.fromkeys(each.dimension for each in types if each.dimension is not None))
    if len(found) > 1:
        fix = about_mass(*found[:2]) or about_mass(found[1], found[0]) or "Check the units and powers."
        raise InputError(f"{describe(found[0])} is mixed with {describe(found[1])}. {fix}")
    return found[0] if found else None
