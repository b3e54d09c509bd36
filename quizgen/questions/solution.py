"""The worked solution: each step as its formula, the numbers put in, and the result.

Nothing is rounded in the computation. A result is printed to as many figures as it takes for a student who
retypes a later line to get that line's printed result.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from quizgen.documents import Step
from quizgen.families.figures import Show
from quizgen.formulas.evaluate import FAILURES, Values, compile_formula
from quizgen.formulas.parse import Apply, Name, Node
from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.formulas.scope import Entry
from quizgen.formulas.typeset import (
    EQUALS,
    call,
    printed_coefficients,
    quantity,
    row,
    typeset,
    typeset_polynomial,
)
from quizgen.problems.case import Case
from quizgen.problems.chain import ChainStep
from quizgen.problems.layout.layout import StepTable
from quizgen.questions.inches_per_foot import with_feet_converted
from quizgen.questions.working.route import Route
from quizgen.questions.working.tables import FilledColumn, filled_table
from quizgen.text import tree as t
from quizgen.text.numbers import format_number, rounded
from quizgen.units import Unit

_KEY_FIGURES, _WORKING_FIGURES, _MOST_FIGURES = 3, 4, 9
_VARYING = {"if", "min", "max", "largest"}  # functions whose arguments may not apply to every variant


def lead(entry: Entry) -> t.Math:
    name = t.symbol(entry.symbol)
    return call(name, [t.Symbol(entry.type.variable)]) if entry.type.variable else name


class Working:
    """The steps that lead to `targets`, for one variant. `least` is the fewest figures of a target."""

    def __init__(
        self,
        case: Case,
        values: Values,
        printed: Mapping[str, t.Number],
        targets: Iterable[str],
        least: int = _KEY_FIGURES,
    ) -> None:
        self.case, self.values, self.printed, self.entries = case, values, printed, case.scope.entries
        self.targets = set(targets)
        self.way = Route(case.chain, values, self.targets)
        self.route = list(self.way.steps.values())
        self.columns = {c: FilledColumn(c, values) for each in self.way.columns.values() for c in each}
        self.figures = {step.name: _WORKING_FIGURES for step in self.route}
        read = {name for step in self.route for name in step.formula.reads}
        self.figures |= {
            n: least for n in self.targets - read if n in self.figures and not self.entries[n].type.variable
        }
        self._rounded: dict[tuple[str, int], Any] = {}
        self._steps: dict[str, Step] = {}
        self._numbers: dict[str, t.Number] = {}
        # Giving one line's inputs more figures changes other lines that read them, so repeat until still.
        while any([self._sharpen(step) for step in reversed(self.route)]):  # noqa: C419
            pass

    def _applies(self, name: str) -> bool:
        value = self.values.get(name)
        return not (isinstance(value, float) and math.isnan(value))

    def _along(self, name: str) -> Unit:
        return self.case.units.kinds["span" if self.entries[name].type.variable == "x" else "length"]

    def _round(self, name: str, value: Any) -> Any:
        unit, figures = self.entries[name].unit, self.figures[name]
        if not isinstance(value, Polynomial):
            return rounded(value / unit.size, figures) * unit.size
        along = self._along(name)
        shown = [rounded(each, figures) for each in printed_coefficients(value, unit, along)]
        return Polynomial(tuple(each * unit.size / along.size**power for power, each in enumerate(shown)))

    def _shown(self, name: str) -> Any:
        key = (name, self.figures[name])
        if key not in self._rounded:
            self._rounded[key] = self._round(name, self.values[name])
        return self._rounded[key]

    def _sharpen(self, step: ChainStep) -> bool:
        """Give the step's inputs figures until retyping it works. Says whether any got more."""
        inputs = [name for name in step.formula.reads if name in self.figures]
        raised = False
        while inputs:
            try:
                retyped = step.formula.evaluate(self.values | {name: self._shown(name) for name in inputs})
                if _same(self._round(step.name, retyped), self._shown(step.name)):
                    break
            except FAILURES:
                pass
            inputs_off = [
                n
                for n in inputs
                if self.figures[n] < _MOST_FIGURES and not _same(self._shown(n), self.values[n])
            ]
            if not inputs_off:
                break
            self.figures[max(inputs_off, key=partial(self._harm, step))] += 1
            raised = True
        return raised

    def _harm(self, step: ChainStep, name: str) -> float:
        """How far rounding one input moves the step's result."""
        try:
            error = polynomial(step.formula.evaluate(self.values | {name: self._shown(name)}))
        except FAILURES:
            return math.inf
        exact = polynomial(self.values[step.name])
        pairs = zip((error - exact).coefficients, exact.coefficients, strict=False)
        return max(abs(off / size) if size else math.inf if off else 0.0 for off, size in pairs)

    def steps(self, targets: Iterable[str]) -> list[Step]:
        route = self.way.order(targets)
        for step in route:
            if step.name not in self._steps:
                self._steps[step.name] = (
                    self._table(step) if isinstance(step, StepTable) else self._line(step)
                )
        return [self._steps[step.name] for step in route]

    def shows(self, step: Step) -> list[Show]:
        """The figures that a line asks for."""
        steps = self.way.steps
        found = [steps[name].layout.show for name in (step.name, *step.covers) if name in steps]
        found += [table.show for table in self.way.columns if table.name == step.name]
        return [show for show in found if show]

    def _table(self, table: StepTable) -> Step:
        columns = [self.columns[each] for each in self.way.columns[table]]
        covers = tuple(name for name, its in self.way.covered.items() if its is table)
        filled = filled_table(table, columns, self.values, self.printed)
        return Step(table.name, table.say.line(self.values, self.printed), table=filled, covers=covers)

    def _line(self, step: ChainStep) -> Step:
        line, layout = self._step(step), step.layout
        pieces = [layout.principle, t.Word(":  ")] if layout.principle else []
        if equation := layout.equation:

            def leaf(node: Node) -> t.Math | None:
                return self._symbol(node) if node == Name(step.name) else self._value(node)

            pieces += [typeset(equation.left.tree, leaf), EQUALS, typeset(equation.right.tree, leaf)]
            line = replace(line, lead=lead(self.entries[step.name]), sides=line.sides[-1:])
        elif sums := layout.sums:
            filled = [self.columns[each] for each in sums.columns]
            totals: dict[Node, t.Math] = {
                Apply("sum", (each.column.heading,)): each.number(each.total) for each in filled
            }
            put_in = typeset(sums.tree, lambda node: totals.get(node) or self._value(node))
            line = replace(line, sides=(typeset(sums.tree), put_in, line.sides[-1]))
        return replace(line, equation=row(*pieces)) if pieces else line

    def _number(self, name: str) -> t.Number:
        if name not in self._numbers:
            value, figures = self.values[name], self.figures[name]
            exact = _same(self._shown(name), value) and (name not in self.targets or figures > _KEY_FIGURES)
            self._numbers[name] = quantity(value, self.entries[name].unit, figures, trim=exact)
        return self._numbers[name]

    def _function(self, name: str, variable: t.Math) -> t.Math:
        function = polynomial(self.values[name])
        coefficients = printed_coefficients(function, self.entries[name].unit, self._along(name))
        return typeset_polynomial(coefficients, variable, self.figures[name])

    def _symbol(self, node: Node) -> t.Math | None:
        if isinstance(node, Name) and node.name in self.entries:
            return lead(self.entries[node.name])
        if isinstance(node, Apply) and node.function in self.entries:
            name = t.symbol(self.entries[node.function].symbol)
            return call(name, [typeset(node.arguments[0], self._symbol)])
        return None

    def _value(self, node: Node) -> t.Math | None:
        if isinstance(node, Name) and node.name in self.figures:
            variable = self.entries[node.name].type.variable
            varies = isinstance(self.values[node.name], Polynomial)
            return self._function(node.name, t.Symbol(variable)) if varies else self._number(node.name)
        if isinstance(node, Name):
            return self.printed.get(node.name)
        if isinstance(node, Apply) and node.function in self.figures:
            at = compile_formula(node.arguments[0])(self.values)
            if not isinstance(at, Polynomial):
                value = polynomial(self.values[node.function])(at)
                return quantity(value, self.entries[node.function].unit, self.figures[node.function])
        return None

    def _pruned(self, node: Node) -> Node:
        """The formula as it applies to this variant: one branch of `if`, and no candidate that is absent."""
        if not isinstance(node, Apply):
            return node
        if node.function == "if":
            return self._pruned(node.arguments[1 if compile_formula(node.arguments[0])(self.values) else 2])
        arguments = [self._pruned(each) for each in node.arguments]
        if node.function in ("min", "max", "largest"):
            arguments = [each for each in arguments if not isinstance(each, Name) or self._applies(each.name)]
            if len(arguments) == 1 and node.function != "largest":
                return arguments[0]
        return Apply(node.function, tuple(arguments))

    def _step(self, step: ChainStep) -> Step:
        entry, tree = self.entries[step.name], step.formula.tree
        if not _VARYING.isdisjoint(step.formula.reads) and (pruned := self._pruned(tree)) != tree:
            tree = pruned
        say, variable = step.say.line(self.values, self.printed), entry.type.variable
        if isinstance(self.values[step.name], Polynomial):
            result = self._function(step.name, t.Symbol(variable))
            along = t.Word(f" in {self._along(step.name).text})")
            note = (t.Word(f"  ({entry.unit.text}, with "), t.Symbol(variable), along)
            sides = [self._formula(step, tree), typeset(tree, self._value), row(result, *note)]
        elif any("." in name for name in step.formula.reads):
            sides = [self._number(step.name)]
        elif isinstance(tree, Apply) and tree.function == "zero" and isinstance(tree.arguments[0], Name):
            function = tree.arguments[0]
            equation = row(typeset(function, self._symbol), EQUALS, typeset(function, self._value), EQUALS)
            solved = row(equation, t.Number("0"), t.Operator("⇒"), lead(entry))
            return Step(step.name, say, solved, (self._number(step.name),))
        else:
            sides = [self._formula(step, tree), self._put_in(tree, entry.unit), self._number(step.name)]
        distinct = [
            side for side, after in zip(sides, [*sides[1:], None], strict=True) if not _alike(side, after)
        ]
        return Step(step.name, say, lead(entry), tuple(distinct))

    def _formula(self, step: ChainStep, tree: Node) -> t.Math:
        if tree is not step.formula.tree:
            return typeset(tree, self._symbol)
        step.in_symbols = step.in_symbols or typeset(tree, self._symbol)
        return step.in_symbols

    def _put_in(self, tree: Node, unit: Unit) -> t.Math:
        if isinstance(tree, Apply) and tree.function in self.figures:
            (place,) = tree.arguments
            figures = self.figures.get(place.name, 6) if isinstance(place, Name) else 6
            at = compile_formula(place)(self.values) / self._along(tree.function).size
            return self._function(tree.function, t.Fence(t.Number(format_number(at, figures, trim=True))))
        put_in = partial(typeset, leaf=self._value)
        if self.case.system == "us":
            return with_feet_converted(tree, self.values, self.entries, unit, put_in)
        return put_in(tree)


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, Polynomial) or isinstance(second, Polynomial):
        return not any((polynomial(first) - second).coefficients)
    return math.isclose(first, second, rel_tol=1e-11)


def _alike(side: t.Math, after: t.Math | None) -> bool:
    """Whether the next side only repeats this one, perhaps with other zeros at its end."""
    match side:
        case t.Row((t.Operator(prefix=True), t.Number() as negated)):
            side = negated
    if isinstance(side, t.Number) and isinstance(after, t.Number) and side.unit == after.unit:
        return True
    return side == after
