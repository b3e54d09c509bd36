"""Temperatures, and differences of two.

Either is held as so many kelvins from the zero of the scale that it is printed in. That is all that a
difference needs. Where a temperature changes scale, the conversion is written into the formula.
"""

import re
from dataclasses import dataclass, replace

from quizgen.errors import InputError
from quizgen.formulas.parse import ALIKE, COMPARISONS, Apply, Literal, Name, Node
from quizgen.formulas.scope import Checked, Scope
from quizgen.units import TEMPERATURE, ZEROS, Unit, parse_unit

_A_DIFFERENCE = re.compile(r"Δ|[dD]_?[tT](?![a-z])|(?i:.*(delta|change|rise|drop|diff|increase|decrease))")
_A_TEMPERATURE = re.compile(r"[Tt](?![a-z])|(?i:.*temp)")
_SURELY_DEGREES = re.compile(r"(Δ|[dD](elta)?_?)T(?![a-z])|(?i:.*temp)")
_DEGREES = TEMPERATURE.index(1)  # their place in a dimension
_UNCLEAR = (
    "it is not clear whether this is a temperature or a difference of two, and they convert differently. "
    "Name a temperature like T_1, and give a difference in Δ°C or Δ°F."
)


@dataclass(frozen=True, slots=True)
class _Reading:
    """`weight` counts the temperatures in a value: 1 in T or a mean, 0 in a difference, None if unclear."""

    tree: Node
    weight: float | None = 0
    scale: str = ""


def on_scale(scope: Scope, formula: Checked, unit: Unit, chosen: bool) -> tuple[Checked, Unit, float | None]:
    """The formula with its conversions, its unit, and its weight for `Entry`.

    Unless the author has `chosen` the unit, a temperature stays on its own scale.
    """
    found = _read(scope, formula.tree)
    tree = found.tree
    if formula.type.dimension == TEMPERATURE and found.weight != 0:
        unit = unit if chosen else parse_unit(found.scale)
        tree = _converted(found, unit.text)
        if tree != found.tree and isinstance(found.tree, Name):
            _note_use(scope, found.tree.name, "temperature")
    return formula if tree == formula.tree else scope.check(formula.source, tree), unit, found.weight


def _note_coefficient(scope: Scope, product: Apply) -> None:
    """A temperature that is multiplied by something per degree, as in α·T, is being used as a difference."""
    for factor, other in (product.arguments, product.arguments[::-1]):
        entry = scope.entries.get(factor.name) if isinstance(factor, Name) else None
        dimension = scope.dimension(other) if entry and entry.weight == 1 else None
        if isinstance(factor, Name) and dimension and dimension[_DEGREES] < 0:
            _note_use(scope, factor.name, "difference")


def _note_use(scope: Scope, name: str, use: str) -> None:
    if scope.degree_uses.setdefault(name, use) != use:
        raise InputError(
            f"'{name}' is converted as a temperature, but used as a change of temperature. "
            "If it is a change, give it in Δ°C or Δ°F. If not, subtract the starting temperature."
        )


def kips_for_kelvins(name: str, unit: Unit, written: str) -> bool:
    """Whether a given that is named as a temperature has a lone K. A plain T may be a tension."""
    return unit.text == "kip" and bool(_SURELY_DEGREES.match(name) and re.search(r"[\d ]K\b", written))


def given_weight(name: str) -> float | None:
    """A given in °C or °F is what its name says.

    >>> [given_weight(name) for name in ("T_1", "temp", "dT", "Delta_T", "T_rise", "warm")]
    [1, 1, 0, 0, 0, None]
    """
    return 0 if _A_DIFFERENCE.match(name) else 1 if _A_TEMPERATURE.match(name) else None


def _converted(value: _Reading, scale: str) -> Node:
    if value.weight == 0 or value.scale == scale:
        return value.tree
    if value.weight is None and scale.startswith("Δ"):  # The author says that it is a difference.
        return value.tree
    if value.weight != 1:
        raise InputError(_UNCLEAR)
    if scale not in ZEROS:
        raise InputError(f"this is a temperature, but {scale} is for a difference of two. Use °C or °F.")
    tree, ratio = value.tree, Literal(1.8, parse_unit("°F/°C"))  # The ratio is 1, but the working needs it.
    freezing = {"°F": Literal(32, parse_unit("°F")), "kelvin": Literal(273.15, parse_unit("kelvin"))}
    if value.scale in freezing:
        tree = Apply("-", (tree, freezing[value.scale]))
    if "°F" in (value.scale, scale):
        tree = Apply("*" if scale == "°F" else "/", (tree, ratio))
    return Apply("+", (tree, freezing[scale])) if scale in freezing else tree


def _read(scope: Scope, node: Node) -> _Reading:
    if isinstance(node, Literal):
        return _Reading(node, 1, node.unit.text) if node.unit and node.unit.text in ZEROS else _Reading(node)
    if isinstance(node, Name):
        entry = scope.entries.get(node.name)
        return (
            _Reading(node, entry.weight, entry.unit.text)
            if entry and entry.unit.text in ZEROS
            else _Reading(node)
        )
    parts = [_read(scope, each) for each in node.arguments]
    if node.function in ("+", "-"):
        parts = _with_literal_read(node.function, *parts)
    scaled = [each for each in parts if each.weight != 0]
    scale = scaled[0].scale if scaled else ""
    if node.function == "*":
        _note_coefficient(scope, node)
    if node.function in ALIKE:
        parts = [replace(each, tree=_converted(each, scale)) for each in parts]
    tree = Apply(node.function, tuple(each.tree for each in parts))
    return _Reading(tree, _weight(node.function, parts) if scaled else 0, scale)


def _with_literal_read(sign: str, first: _Reading, second: _Reading) -> list[_Reading]:
    """In T + 10 °C and dT - 10 °C the number is a difference. In T - 10 °C and 10 °C + dT it is unclear."""
    if isinstance(second.tree, Literal) and second.weight:
        return [first, replace(second, weight=0 if sign == "+" or first.weight == 0 else None)]
    if isinstance(first.tree, Literal) and first.weight and (sign == "+" or second.weight == 0):
        return [replace(first, weight=None if second.weight == 0 else 0), second]
    return [first, second]


def _weight(function: str, parts: list[_Reading]) -> float | None:
    if function in (*COMPARISONS, "and", "or", "not"):
        return 0
    weights = [each.weight for each in parts if each.weight is not None]
    if len(weights) < len(parts):
        return None
    match function, [each.tree for each in parts]:
        case "+", _:
            return weights[0] + weights[1]
        case "-", _:
            return weights[0] - weights[1]
        case "/", [_, Literal(number, None)] if number:
            return weights[0] / number
        case "*", [Literal(number, None), _] | [_, Literal(number, None)]:
            return (weights[0] + weights[1]) * number
        case "min" | "max" | "if", _ if len(alike := set(weights[function == "if" :])) == 1:
            return alike.pop()
    return None
