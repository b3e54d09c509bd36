"""How results vary with some givens while the rest are fixed, such as σ ∝ L/h², read from the formulas.

A product multiplies its factors' proportions, and a sum has one only if all of its terms share it. So one
that is found holds for every value of the givens.
"""

from collections.abc import Mapping
from fractions import Fraction
from functools import reduce

from quizgen.formulas.evaluate import compile_formula
from quizgen.formulas.parse import Apply, Literal, Name, Node
from quizgen.formulas.typeset import row
from quizgen.problems.case import Case
from quizgen.problems.params import Derived
from quizgen.text import tree as t

Powers = Mapping[str, Fraction]  # of each given that matters

_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_OF_LIKE_TERMS = {"+", "-", "neg", "abs", "min", "max", "largest"}


class _NoProportion(Exception):
    pass


def proportions(case: Case, givens: tuple[str, ...], target: str) -> dict[str, Powers] | None:
    """Those of the numbers on the way to `target`, in order. None unless every step has one."""
    known: dict[str, Powers] = {name: {name: Fraction(1)} for name in givens}

    def named(name: str) -> Powers:
        if name not in known:
            param, step = case.params.get(name), case.chain.steps.get(name)
            if "." in name:  # The solver may read any given.
                raise _NoProportion
            formula = step.formula if step else param.formula if isinstance(param, Derived) else None
            known[name] = powers(formula.tree) if formula else {}
        return known[name]

    def powers(node: Node) -> Powers:
        if not isinstance(node, Apply):
            return named(node.name) if isinstance(node, Name) else {}
        terms = [each for each in node.arguments if not (isinstance(each, Literal) and each.number == 0)]
        found = [powers(each) for each in node.arguments]
        match node.function:
            case "*" | "/":
                return _product(found[0], _raised(found[1], Fraction(1 if node.function == "*" else -1)))
            case "^" if found[0]:
                return _raised(found[0], _exponent(node.arguments[1]))
            case root if root in _ROOTS:
                return _raised(found[0], _ROOTS[root])
            case like if like in _OF_LIKE_TERMS and terms:
                if all(powers(each) == powers(terms[0]) for each in terms[1:]):
                    return powers(terms[0])
            case other if not any(found):  # such as a function of x, at a place that does not move
                return named(other)
        raise _NoProportion

    try:
        found = {step.name: named(step.name) for step in case.chain.needed([target])}
    except _NoProportion:
        return None
    return {name: each for name, each in found.items() if not case.scope.entries[name].type.variable}


def _product(first: Powers, second: Powers) -> Powers:
    summed = {name: first.get(name, 0) + second.get(name, Fraction(0)) for name in (*first, *second)}
    return {name: power for name, power in summed.items() if power}


def _raised(powers: Powers, exponent: Fraction) -> Powers:
    return {name: power * exponent for name, power in powers.items() if exponent}


def _exponent(node: Node) -> Fraction:
    try:
        return Fraction(compile_formula(node)({})).limit_denominator(1000)
    except KeyError:  # It is no plain number.
        raise _NoProportion from None


def power_product(bases: Mapping[str, t.Math], powers: Powers) -> t.Math:
    """Each base to its power, with those of negative powers below a line.

    >>> from quizgen.text.plain import plain
    >>> bases = {name: t.Symbol(name) for name in "Lbh"}
    >>> plain(power_product(bases, {"L": Fraction(1, 2), "b": Fraction(-1), "h": Fraction(-2)}))
    '√L/(b h²)'
    """
    above: list[t.Math] = []
    below: list[t.Math] = []
    for name, power in powers.items():
        base, side = bases[name], above if power > 0 else below
        if isinstance(base, t.Fraction) and power < 0:
            base, side = t.Fraction(base.below, base.above), above
        elif power < 0 and any(isinstance(each, t.Fraction) for each in bases.values()):
            base, side = t.Fraction(t.Number("1"), base), above  # so that no fraction stands on another
        side.append(_power(base, abs(power)))
    top, bottom = (reduce(_times, side) if side else t.Number("1") for side in (above, below))
    return t.Fraction(top, bottom) if below else top


def _power(base: t.Math, power: Fraction) -> t.Math:
    if power == Fraction(1, 2):
        return t.Root(base)
    bare = isinstance(base, t.Symbol | t.Number)
    return base if power == 1 else t.Power(base if bare else t.Fence(base), t.Number(str(power)))


def _times(left: t.Math, right: t.Math) -> t.Math:
    first = right.base if isinstance(right, t.Power) else right.body if isinstance(right, t.Root) else right
    return row(left, right) if isinstance(first, t.Symbol) else row(left, t.Operator("×"), right)
