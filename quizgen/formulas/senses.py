"""What dimensions cannot tell apart: radians a second from turns a second, and an angle from a ratio.

A speed in rpm is held in rad/s, and a frequency in Hz in cycles a second. So 2π belongs with Hz alone.
"""

import math
from collections import Counter
from collections.abc import Iterator
from typing import TypeGuard

from quizgen.errors import InputError
from quizgen.formulas.parse import ALIKE, COMPARISONS, Apply, Literal, Name, Node
from quizgen.formulas.scope import Checked, Scope
from quizgen.units import KINDS, MOMENT, NUMBER, POWER, RATE, Dimension, Unit, parse_unit

_ROUND = (KINDS["area"], KINDS["modulus"], KINDS["inertia"])  # Beside these, pi may be a circle's.
_TWO_RATES = (
    "a speed in rad/s or rpm is mixed with a frequency in Hz (rev/s). "
    "Convert it: omega = 2 * pi * f, or f = omega / (2 * pi)."
)
_TWO_NUMBERS = "an angle is mixed with a percentage or a strain. Convert it with tan or atan."
_IN_RADIANS = "every angle is worked in radians, and converted when it is read and printed"


def fitting_unit(scope: Scope, formula: Checked, unit: Unit, chosen: bool) -> Unit:
    """The unit to print a formula in: `unit`, or a better one if the author has not `chosen` it."""
    found = _sense(scope, formula.tree)
    if chosen and found and _of_unit(unit) not in ("", found):
        raise InputError(_TWO_RATES if unit.dimension == RATE else _TWO_NUMBERS)
    if chosen and "°" in unit.symbols and _degree_factor(scope, formula.tree) == (1, 0):
        raise InputError(f"{_IN_RADIANS}, so 180 / pi would convert it twice. Leave that out.")
    if not chosen and unit.dimension == RATE and found != _of_unit(unit):
        return parse_unit({"cycles": "Hz", "angle": "rad/s"}.get(found, "1/s"))
    if not chosen and not unit.text and _is_angle(scope, formula.tree):
        return parse_unit("rad")
    return unit


def _is_angle(scope: Scope, node: Node) -> bool:
    """Whether it is an angle, perhaps halved or doubled. Another factor might convert it."""
    rest = [(each, power) for each, power in _factors(node) if each != Literal(2)]
    return [(_sense(scope, each), power) for each, power in rest] == [("angle", 1)]


def _check_degrees(node: Apply) -> None:
    """Refuses sin(30): a bare number of more than a turn was meant in degrees."""
    factors = [*_factors(node.arguments[0])]
    bare = [each.number**power for each, power in factors if _is_bare(each)]
    if len(bare) == len(factors) and (size := abs(math.prod(bare))) > math.tau:
        raise InputError(f"a bare angle is in radians. For degrees, write {node.function}({size:g} deg).")


def _is_bare(node: Node) -> TypeGuard[Literal]:
    return isinstance(node, Literal) and not node.unit and node.number != 0


def _of_unit(unit: Unit | None) -> str:
    if unit is None or unit.dimension not in (RATE, NUMBER):
        return ""
    if not unit.sense and "min" in unit.symbols:  # 1/min counts turns.
        return "cycles"
    return "angle" if unit.sense == "radians" else unit.sense


def _sense(scope: Scope, node: Node) -> str:
    """Whether a value is an "angle" (or an angle a second), "cycles" or a "ratio". Empty if not known."""
    if not isinstance(node, Apply):
        return _of_unit(_unit(scope, node))
    if node.function in ("*", "/"):
        return _of_product(scope, node)
    found = {_sense(scope, each) for each in node.arguments} - {""}
    if node.function in ("sin", "cos", "tan"):
        _check_degrees(node)
    if node.function not in ALIKE:
        return "angle" if node.function in ("asin", "acos", "atan", "atan2") else ""
    if len(found) > 1:
        raise InputError(_TWO_RATES if "cycles" in found else _TWO_NUMBERS)
    return found.pop() if found and node.function not in COMPARISONS else ""


def _unit(scope: Scope, node: Node) -> Unit | None:
    if isinstance(node, Name) and node.name in scope.entries:
        return scope.entries[node.name].unit
    return node.unit if isinstance(node, Literal) else None


def _factors(node: Node, power: int = 1) -> Iterator[tuple[Node, int]]:
    if isinstance(node, Apply) and node.function in ("*", "/", "neg"):
        for place, each in enumerate(node.arguments):
            yield from _factors(each, -power if place and node.function == "/" else power)
    else:
        yield node, power


def _is_pi(node: Node) -> bool:
    """Whether it is π or 2π, by name or in digits."""
    if isinstance(node, Literal):
        return any(math.isclose(node.si, each, rel_tol=1e-3) for each in (math.pi, math.tau))
    return node == Name("pi")


def _degree_factor(scope: Scope, node: Node) -> tuple[int, int]:
    """The power of 180/π in a product, and that of the degrees which are written as numbers in it."""
    factors = [*_factors(node)]
    halves = sum(power for each, power in factors if each == Literal(180))
    pis = sum(power for each, power in factors if _is_pi(each))
    written = sum(power for each, power in factors if isinstance(each, Literal) and _in_degrees(scope, each))
    return halves if halves == -pis else 0, written


def _in_degrees(scope: Scope, node: Node) -> bool:
    unit = _unit(scope, node)
    return unit is not None and "°" in unit.symbols


def _of_product(scope: Scope, node: Node) -> str:
    """Refuses a product that has a 2π too many or too few, or that turns radians into radians."""
    degrees = sum(power for each, power in _factors(node) if _in_degrees(scope, each))
    if degrees == 1 and _degree_factor(scope, node)[0] == -1:
        raise InputError(f"{_IN_RADIANS}, so pi / 180 would convert it twice. Leave that out.")
    senses: Counter[str] = Counter()
    others: Counter[Dimension | None] = Counter()
    pis = 0
    for factor, power in _factors(node):
        sense, dimension, unit = _sense(scope, factor), scope.dimension(factor), _unit(scope, factor)
        if _is_pi(factor):
            pis += power
        elif dimension == RATE and sense:
            senses[sense] += power
        elif not (unit and unit.text.endswith("J")):  # An energy, unlike a torque, may come once a cycle.
            others[dimension] += power
    speeds, cycles = senses["angle"], senses["cycles"]
    if speeds * pis > 0 and abs(pis) > any(others[each] * pis > 0 for each in _ROUND):
        raise InputError(
            "a speed in rpm or rev/s is already worked in rad/s, so pi would turn rev/s into rad/s twice. "
            "Leave out 2 * pi and any 60, as in P / n."
        )
    if speeds * sum(power for each, power in _factors(node) if each == Literal(60)) < 0:
        raise InputError("a speed in rpm is already worked by the second. Leave out the 60, as in P / n.")
    if cycles and not speeds and not pis and (others[POWER] * cycles < 0 or others[MOMENT] * cycles > 0):
        raise InputError(
            "a frequency in Hz counts rev/s, but torque and power need rad/s. Write 2 * pi * f for it."
        )
    if scope.dimension(node) != RATE:
        return ""
    if (speeds, cycles) == (0, 1):
        return {0: "cycles", 1: "angle"}.get(pis, "")
    if (speeds, cycles) == (1, 0) or (not speeds and not cycles and others[POWER] == -others[MOMENT] == 1):
        return {0: "angle", -1: "cycles"}.get(pis, "")
    return "cycles" if pis == -1 and not speeds and not cycles else ""
