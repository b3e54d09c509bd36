"""A function of x that leaves the reactions as symbols, so that its options print none of them.

A part asks for this by naming them in its `about`, as in "the shear force $V(x)$ in terms of $R_A$".
"""

from dataclasses import dataclass

from quizgen.formulas.evaluate import Values
from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.formulas.typeset import printed_coefficients, row, typeset_polynomial
from quizgen.problems.chain import MistakeWays
from quizgen.problems.parts.part import Part
from quizgen.questions.context import Context
from quizgen.questions.solution import lead
from quizgen.text import tree as t
from quizgen.text.numbers import MINUS, rounded
from quizgen.units import Unit

FIGURES = 4


@dataclass(frozen=True)
class InTermsOf:
    """A function as each named step times a factor, plus the rest."""

    factors: dict[str, Polynomial]
    rest: Polynomial

    def named_terms(self, values: Values) -> Polynomial:
        return sum((factor * values[name] for name, factor in self.factors.items()), polynomial(0.0))


def named_steps(part: Part, index: int, context: Context) -> list[str]:
    """The numbers that the asked function reads from earlier steps, and that the part's words name."""
    if part.shape.in_ or not part.about:
        return []
    steps, entries = context.case.chain.steps, context.case.scope.entries
    words, reads = context.line(part.about[index]), steps[part.asks[index]].formula.reads
    numbers = [name for name in reads if name in steps and not entries[name].type.variable]
    return [name for name in numbers if lead(entries[name]) in words]


def split(name: str, named: list[str], context: Context, ways: MistakeWays, values: Values) -> InTermsOf:
    """The step `name` as it is written under `ways`, which led to `values`."""
    if not named:
        return InTermsOf({}, polynomial(values[name]))
    step = context.case.chain.steps[name]

    def with_only(chosen: str) -> Polynomial:
        trial = values.copy()
        trial.update({each: context.values[each] if each == chosen else 0.0 for each in named})
        for formula in step.formulas(step.made(ways, (name,)).values()) or ():
            trial[name] = formula.evaluate(trial)
        return polynomial(trial[name])

    rest = with_only("")
    return InTermsOf({each: (with_only(each) - rest) / context.values[each] for each in named}, rest)


def printed(function: Polynomial, unit: Unit, along: Unit) -> list[float]:
    return [rounded(each, FIGURES) for each in printed_coefficients(function, unit, along)]


def typeset_terms(function: InTermsOf, name: str, along: Unit, context: Context) -> t.Math:
    """Such as R_A x − 2x²."""
    entries = context.case.scope.entries
    unit, variable = entries[name].unit, t.Symbol(entries[name].type.variable)
    terms: list[t.Math] = []

    def add(coefficients: list[float], symbol: t.Math | None = None) -> None:
        if not (present := [each for each in coefficients if each]):
            return
        if symbol is None:
            terms.extend([t.Operator("+")] * (bool(terms) and present[0] > 0))
            rest = typeset_polynomial(coefficients, variable, FIGURES)
            first, *others = rest.items if isinstance(rest, t.Row) else (rest,)
            terms.extend([t.Operator(MINUS) if terms and present[0] < 0 else first, *others])
            return
        sign = 1 if present[-1] > 0 else -1
        if terms or sign < 0:
            terms.append(t.Operator("+" if sign > 0 else MINUS, prefix=not terms))
        factor = typeset_polynomial([sign * each for each in coefficients], variable, FIGURES)
        plain = factor == variable
        terms.extend([symbol] if factor == t.Number("1") else [symbol, factor if plain else t.Fence(factor)])

    for each, factor in function.factors.items():
        add(printed(factor * entries[each].unit.size, unit, along), lead(entries[each]))
    add(printed(function.rest, unit, along))
    return row(*terms)
