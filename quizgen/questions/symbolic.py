"""The chain done in symbols, with sympy. Trees are converted node by node: no text reaches sympify."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from quizgen.formulas.parse import Apply, Literal, Name, Node
from quizgen.formulas.scope import VARIABLES
from quizgen.problems.case import Case
from quizgen.problems.chain import MistakeWays
from quizgen.problems.params import Derived

_MAX_DEGREE, _MAX_SIZE = 16, 300
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "abs": sympy.Abs,
    "sqrt": sympy.sqrt,
    "min": lambda *values: _extreme(sympy.Min, values),
    "max": lambda *values: _extreme(sympy.Max, values),
    "largest": lambda *values: _extreme(sympy.Max, [sympy.Abs(each) for each in values]),
}


class NotSymbolic(Exception):
    """The chain cannot be written in the symbols that were asked for."""


class SymbolicChain:
    def __init__(self, case: Case, target: str, symbols: Sequence[str]) -> None:
        self.case, self.target = case, target
        self._right: dict[str, Any] = {str(name): sympy.Symbol(str(name), positive=True) for name in symbols}
        self._right |= {
            name: sympy.Symbol(name, positive=True) for name in VARIABLES if name not in case.scope.entries
        }
        self._right["pi"] = sympy.pi

    def result(self, ways: MistakeWays = ()) -> Any:
        """The target under `ways`, as a common factor times an expanded bracket."""
        values: dict[str, Any] = {}
        plan = self.case.chain.plan((self.target,), ways)
        if plan is None or any(each.solved for *_, each in plan.wrong):
            raise NotSymbolic("the solver gives it")
        for name, formula in plan.formulas:
            values[name] = self._convert(formula.tree, values)
        return _simplified(self._value(self.target, values))

    def worked(self, node: Node) -> Any | None:
        """Any formula of the right working, like `result`. None if it never applies, as a root may not."""
        value = self._convert(node, {})
        return None if value is sympy.nan else _simplified(value)

    def _value(self, name: str, values: dict[str, Any]) -> Any:
        if name in values:
            return values[name]
        if name not in self._right:
            param, step = self.case.params.get(name), self.case.chain.steps.get(name)
            formula = step.formula if step else param.formula if isinstance(param, Derived) else None
            if formula is None:
                raise NotSymbolic(f"it also depends on '{name}'")
            self._right[name] = self._convert(formula.tree, {})
        return self._right[name]

    def _convert(self, node: Node, values: dict[str, Any]) -> Any:
        if isinstance(node, Name):
            return self._value(node.name, values)
        if isinstance(node, Literal):
            if node.unit and node.number:
                raise NotSymbolic("it holds a number with a unit")
            return sympy.Rational(*Fraction(str(node.number)).as_integer_ratio())
        arguments = [self._convert(each, values) for each in node.arguments]
        if node.function in self.case.chain.steps:
            variable = self.case.scope.entries[node.function].type.variable
            result = self._value(node.function, values).subs(self._right[variable], arguments[0])
        elif node.function == "zero":
            result = _zero(*arguments)
        elif node.function in _OPERATIONS:
            if node.function == "^" and not (arguments[1].is_Rational and abs(arguments[1]) <= _MAX_DEGREE):
                raise NotSymbolic("it holds a power that is not a small number")
            result = _OPERATIONS[node.function](*arguments)
        else:
            raise NotSymbolic(f"it uses {node.function}()")
        if _degree(result) > _MAX_DEGREE or sum(1 for _ in sympy.preorder_traversal(result)) > _MAX_SIZE:
            raise NotSymbolic("it grows too large")
        return result


def _simplified(value: Any) -> Any:
    found = sympy.factor_terms(sympy.cancel(sympy.expand(value)))
    if found.has(sympy.Abs, sympy.Min, sympy.Max, sympy.zoo, sympy.nan):
        raise NotSymbolic("it depends on which of two values is greater")
    return found


def _extreme(choose: Callable[..., Any], values: Sequence[Any]) -> Any:
    """The least or the greatest of those that apply. A factor that all share is set aside to compare them."""
    applying = [sympy.factor_terms(sympy.expand(each)) for each in values if each is not sympy.nan]
    if not applying:
        return sympy.nan
    shared = next(
        (each.as_independent(*each.free_symbols, as_Add=False)[1] for each in applying if each), sympy.S.One
    )
    ratios = [each / shared for each in applying]
    if shared.is_positive and all(each.is_number for each in ratios):
        return choose(*ratios) * shared
    return choose(*applying)


def _zero(function: Any, left: Any, right: Any) -> Any:
    """Where a line or a parabola crosses zero between two places, for all values of the symbols, or NaN."""
    variables = [each for each in function.free_symbols if each.name in VARIABLES]
    if not variables:
        return sympy.nan
    if not function.is_polynomial(variables[0]) or sympy.degree(function, variables[0]) > 2:
        raise NotSymbolic("it needs the root of a cubic or worse")
    inside = []
    for root, repeats in sympy.roots(sympy.Poly(sympy.expand(function), variables[0])).items():
        gaps = [sympy.factor_terms(sympy.expand(each)).is_positive for each in (root - left, right - root)]
        if repeats == 1 and root.is_real is not False and False not in gaps:
            if None in gaps:
                raise NotSymbolic("whether its root lies on the stretch depends on the values")
            inside.append(root)
    return _extreme(sympy.Min, inside)


def _degree(value: Any) -> float:
    """A bound on the work of expanding it. A long number counts too."""
    if value.is_Rational:
        return float(max(abs(value.p), value.q).bit_length() // 16)
    if value.is_Pow:
        return _degree(value.base) * abs(float(value.exp))
    degrees = [_degree(each) for each in value.args]
    return sum(degrees) if value.is_Mul else max(degrees, default=1)


def differ(first: Any, second: Any) -> bool:
    """Whether sympy proves that two results are not the same function."""
    return bool(sympy.cancel(sympy.expand(first - second)) != 0)


def polynomials_differ(first: Sequence[float], second: Sequence[float]) -> bool:
    """The same proof for printed coefficients, in exact arithmetic."""
    x = sympy.Symbol("x")
    exact = (
        [sympy.Rational(*Fraction(str(c)).as_integer_ratio()) for c in reversed(each)]
        for each in (first, second)
    )
    one, other = (sympy.Poly.from_list(each, x, domain=sympy.QQ) for each in exact)
    return not (one - other).is_zero


def by_powers(value: Any, order: Sequence[str]) -> Node:
    """Like `to_tree`, but a function is a sum of its terms, as a free body gives them."""
    if not (variables := [each for each in value.free_symbols if each.name in VARIABLES]):
        return to_tree(value, order)
    powers = sympy.collect(sympy.expand(value), variables[0], evaluate=False)
    terms = [sympy.factor_terms(sympy.cancel(factor)) * power for power, factor in powers.items()]
    return to_tree(sympy.Add(*terms), order)


def to_tree(value: Any, order: Sequence[str]) -> Node:
    """A result as a formula tree, with factors in `order` and sums in rising powers of x."""
    if value.is_Add:
        terms = _rising(value)
        if (
            terms[0].could_extract_minus_sign()
            and len(terms) == 2
            and not terms[1].could_extract_minus_sign()
        ):
            terms.reverse()
        tree = to_tree(terms[0], order)
        for term in terms[1:]:
            minus = term.could_extract_minus_sign()
            tree = Apply("-" if minus else "+", (tree, to_tree(-term if minus else term, order)))
        return tree
    if value.is_Symbol or value is sympy.pi:
        return Name(str(value))
    factor, rest = value.as_coeff_Mul()
    # Every bracket is positive where x starts, so that the sign in front is that of the function there.
    factors = [-each if _starts_negative(each) else each for each in sympy.Mul.make_args(rest)]
    if factor * (-1) ** sum(map(_starts_negative, sympy.Mul.make_args(rest))) < 0:
        return Apply("neg", (_fraction([abs(factor), *factors], order),))
    if value.is_Integer:
        return Literal(float(value))
    if value.is_Pow and value.exp > 0:
        base = to_tree(value.base, order)
        return (
            Apply("sqrt", (base,))
            if value.exp == sympy.S.Half
            else Apply("^", (base, to_tree(value.exp, order)))
        )
    return _fraction([abs(factor), *factors], order)


def _power_of_variable(term: Any) -> Any:
    return sum(term.as_powers_dict().get(s, 0) for s in term.free_symbols if s.name in VARIABLES)


def _rising(value: Any) -> list[Any]:
    return sorted(value.as_ordered_terms(), key=_power_of_variable)


def _starts_negative(factor: Any) -> bool:
    """Whether it is a bracket in x whose terms of the lowest power are all negative."""
    if not factor.is_Add:
        return False
    terms = _rising(factor)
    lowest = [each for each in terms if _power_of_variable(each) == _power_of_variable(terms[0])]
    return len(lowest) < len(terms) and all(each.could_extract_minus_sign() for each in lowest)


def _fraction(factors: Sequence[Any], order: Sequence[str]) -> Node:
    def rank(factor: Any) -> tuple[bool, int]:
        known = [order.index(s.name) if s.name in order else len(order) for s in factor.free_symbols]
        return factor.as_base_exp()[0].is_Add, min(known, default=-2 if factor.is_Rational else -1)

    sides: tuple[list[Node], list[Node]] = ([], [])
    for factor in sorted(factors, key=rank):
        for side, part in zip(sides, factor.as_numer_denom(), strict=True):
            if part != 1:
                side.append(to_tree(part, order))
    above, below = (reduce(lambda a, b: Apply("*", (a, b)), side) if side else Literal(1.0) for side in sides)
    return Apply("/", (above, below)) if sides[1] else above
