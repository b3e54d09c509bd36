"""The digits of each result: four figures in the working, and three in an answer that no later line reads.

Nothing is rounded in the computation. A line that is retyped may differ in its last figure, as a textbook's
does. Its inputs get more figures only if it would be out by over one there and over 0.1%, or by over 0.2%.
An answer whose rounding could pass for an error shows it, as in 1433 ≈ 1430.
"""

import math
from functools import partial
from typing import Any

from quizgen.formulas.display_units import without_power
from quizgen.formulas.evaluate import FAILURES, compile_formula
from quizgen.formulas.parse import Apply, Literal, Node, names
from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.formulas.typeset import printed_coefficients, quantity, typeset_polynomial, worked
from quizgen.problems.case import Case
from quizgen.problems.chain import ChainStep
from quizgen.questions.working.route import CHOICES, Route, formula_of
from quizgen.questions.working.tables import FilledColumn, filled_columns
from quizgen.text import tree as t
from quizgen.text.numbers import rounded
from quizgen.units import Unit

KEY_FIGURES, WORKING_FIGURES, _MOST_FIGURES = 3, 4, 7
_VISIBLE = 0.002
_SLIGHT = 0.001  # the share by which a retyped line may be out, whatever that does to its last figure
_MOST_TO_CLOSE = 6  # figures that an input may get for the sake of a result's last one


class Digits:
    def __init__(self, case: Case, route: Route) -> None:
        self.case, self.route, self.values, self.entries = case, route, route.values, case.scope.entries
        self.figures = dict.fromkeys(route.steps, WORKING_FIGURES)
        for name in route.targets:
            if name in self.figures and not route.readers[name] and not self.entries[name].type.variable:
                self.figures[name] = KEY_FIGURES
        final = (route.steps[name].layout.sums for name, each in self.figures.items() if each == KEY_FIGURES)
        keyed = {sums.table for sums in final if sums}
        self.tables = {
            table: filled_columns(each, self.values, keyed=table in keyed)
            for table, each in route.columns.items()
        }
        # A result that is in a table has the table's digits wherever it is quoted.
        self._tabled = {
            name: filled
            for columns in self.tables.values()
            for filled in columns
            for name in filled.column.named
            if self.figures.get(name) == WORKING_FIGURES
            and without_power(self.entries[name].unit) == filled.unit
        }
        self._added = {name: like for name, step in route.steps.items() if (like := self._added_like(step))}
        answers = {name for part in case.parts if part.type == "value" for name in part.asks}
        self._unrounded: dict[str, int] = {}  # answers whose rounding is shown, and their figures before it
        for name in route.targets:
            if self.figures.get(name) == KEY_FIGURES:
                self._show_rounding(name)
            elif name in self.figures and name not in self._tabled and not self.entries[name].type.variable:
                size = abs(self.values[name]) / self.entries[name].unit.size
                if 1000 <= size < 1e6 and name in answers:
                    self.figures[name] = max(self.figures[name], _safe_figures(size))
        self._rounded: dict[str, Any] = {}
        for step in reversed(route.steps.values()):
            if step.name not in route.covered and not step.layout.sums:
                self._sharpen(step)
            if step.name not in route.covered and step.name not in route.folded:
                self._close(step)
        for name in (name for name in route.targets if name in answers and name in self.figures):
            self._round_once(name)
        self._carried = {name for name in route.targets if name in answers and self._is_carried(name)}

    def _round_once(self, answer: str) -> None:
        """Wherever its value is printed, that rounds to the key: 143.46 is not 143.5 on the way to 143."""
        value, size = self.values[answer], self.entries[answer].unit.size
        if not isinstance(value, float):
            return
        key = rounded(abs(value) / size, KEY_FIGURES)
        for name in self.figures:
            other = self.values[name]
            same = isinstance(other, float) and abs(other) == abs(value)
            while same and self.figures[name] < _MOST_FIGURES:
                if rounded(abs(self._shown(name)) / size, KEY_FIGURES) == key:
                    break
                self._add_figure(name)
                self._support(name)

    def _support(self, name: str) -> None:
        """Give what a result is worked from as many figures as it has."""
        step, figures = self.route.steps[name], self.figures[name]
        for source in formula_of(step).reads:
            if source in self.figures and self.figures[source] < figures and not self._is_exact(source):
                while self.figures[source] < figures:
                    self._add_figure(source)
                self._support(source)

    def _add_figure(self, name: str) -> None:
        self.figures[name] += 1
        self._rounded.pop(name, None)
        if name in self._tabled:
            self._tabled[name].places += 1

    def _is_carried(self, name: str) -> bool:
        """Whether later lines read an answer with whole digits that its key has as zeros."""
        if self.figures.get(name, 0) <= KEY_FIGURES or name in self._tabled:
            return False
        unit = self.entries[name].unit
        size, shown = abs(self.values[name]) / unit.size, abs(self._shown(name)) / unit.size
        return bool(1000 <= size < 1e6 and not math.isclose(shown, rounded(size, KEY_FIGURES)))

    def _added_like(self, step: ChainStep) -> FilledColumn | None:
        """The column whose power of ten a step takes, if it just adds a table's sums."""
        if not (sums := step.layout.sums):
            return None
        added = [each for each in self.tables[sums.table] if each.column in sums.columns]
        alike = all(each.power and each.unit == self.entries[step.name].unit for each in added)
        adds = added and alike and math.isclose(sum(each.total for each in added), self.values[step.name])
        return added[0] if adds else None

    def _show_rounding(self, name: str) -> None:
        """Where an answer repeats one of some candidates, or has zeros in place of whole digits."""
        tree, size = self.route.trees[name], abs(self.values[name]) / self.entries[name].unit.size
        chosen = isinstance(tree, Apply) and tree.function in CHOICES
        if not (chosen or 1000 <= size < 1e6):
            return
        figures, key = _safe_figures(size), rounded(size, KEY_FIGURES)
        tied = figures > WORKING_FIGURES and size < 1000  # 9.3348 is simply 9.33, and not 9.335 on the way.
        if rounded(size, figures) != key and not tied:
            self._unrounded[name] = figures
        for source in names(tree) if chosen else ():
            value = self.values.get(source)
            if source in self.figures and isinstance(value, float) and abs(value) == abs(self.values[name]):
                if not tied:
                    self.figures[source] = max(self.figures[source], figures)
                elif self.route.readers[source] == 1:
                    self.figures[source] = KEY_FIGURES

    def rounding(self, name: str) -> tuple[t.Number, t.Number] | None:
        """An answer before and after it is rounded, if both are to be printed."""
        value, unit = self.values[name], self.entries[name].unit
        if name in self._unrounded and name not in self._added:
            return worked(value, unit, self._unrounded[name]), self.number(name)
        if name in self._carried and name not in self._added:
            return self.number(name), quantity(value, unit, KEY_FIGURES, trim=False)
        return None

    def along(self, name: str) -> Unit:
        """The unit of a function's variable."""
        return self.case.units.kinds["span" if self.entries[name].type.variable == "x" else "length"]

    def number(self, name: str) -> t.Number:
        value, figures = self.values[name], self.figures[name]
        if name in self._tabled:
            return self._tabled[name].number(value)
        trim = figures > KEY_FIGURES and self._is_exact(name)
        if name in self._added:
            return self._added[name].to_figures(value, figures, trim=trim)
        return quantity(value, self.entries[name].unit, figures, trim=trim)

    def function(self, name: str, variable: t.Math) -> t.Math:
        function = polynomial(self.values[name])
        coefficients = printed_coefficients(function, self.entries[name].unit, self.along(name))
        return typeset_polynomial(coefficients, variable, self.figures[name], trim=False)

    def _shown(self, name: str) -> Any:
        """The value that its printed digits stand for."""
        value, unit, figures = self.values[name], self.entries[name].unit, self.figures[name]
        if name in self._tabled:
            return self._tabled[name].shown(value)
        if name not in self._rounded:
            if isinstance(value, Polynomial):
                along = self.along(name)
                shown = (rounded(each, figures) for each in printed_coefficients(value, unit, along))
                sized = (each * unit.size / along.size**power for power, each in enumerate(shown))
                self._rounded[name] = Polynomial(tuple(sized))
            else:
                self._rounded[name] = rounded(value / unit.size, figures) * unit.size
        return self._rounded[name]

    def _is_exact(self, name: str) -> bool:
        return _error(self._shown(name), self.values[name]) < 1e-11

    def _sharpen(self, step: ChainStep) -> None:
        inputs = [name for name in formula_of(step).reads if name in self.figures]
        while rough := [n for n in inputs if self.figures[n] < _MOST_FIGURES and not self._is_exact(n)]:
            if self._harm(step, *rough) <= _VISIBLE:
                return
            self._add_figure(max(rough, key=partial(self._harm, step)))

    def _close(self, step: ChainStep) -> None:
        """Give a line's inputs more figures until, retyped, it is close to its printed result."""
        sums = step.layout.sums
        tree = sums.tree if sums else self.route.trees[step.name]
        inputs = [name for name in names(tree) if name in self.figures]
        columns = [each for each in self.tables[sums.table] if each.column in sums.columns] if sums else []
        while self._is_open(step.name, tree, inputs, columns):
            rough = [name for name in inputs if not self._is_exact(name)]
            free = [n for n in rough if n not in self._tabled and self.figures[n] < _MOST_TO_CLOSE]
            tabled = [*columns, *(self._tabled[name] for name in rough if name in self._tabled)]
            roomy = {id(each): each for each in tabled if each.has_room}.values()
            worst = max(free, key=partial(self._harm, step), default=None)
            if worst and (not roomy or (not sums and self._is_open(step.name, tree, free, []))):
                self._add_figure(worst)
            elif roomy:
                for each in roomy:
                    each.places += 1
            else:
                return

    def _is_open(self, name: str, tree: Node, inputs: list[str], columns: list[FilledColumn]) -> bool:
        """Whether the printed digits of these inputs and sums put the result too far out."""
        shown = {each: self._shown(each) for each in inputs if not self._is_exact(each)}
        if not (shown or columns):
            return False
        sums: dict[Node, float] = {Apply("sum", (c.column.heading,)): c.shown(c.total) for c in columns}
        try:
            retyped = compile_formula(_with_sums(tree, sums) if sums else tree)(self.values | shown)
        except FAILURES:
            return False
        unit, figures = self.entries[name].unit, self._unrounded.get(name, self.figures[name])
        if isinstance(exact := self.values[name], Polynomial):
            both = (printed_coefficients(polynomial(f), unit, self.along(name)) for f in (retyped, exact))
            return any(_is_out(ours, theirs, figures) for ours, theirs in zip(*both, strict=False))
        if name in self._tabled:
            column = self._tabled[name]
            return _is_far(retyped, column.shown(exact), column.last_place)
        return isinstance(retyped, float) and _is_out(retyped / unit.size, exact / unit.size, figures)

    def _harm(self, step: ChainStep, *names: str) -> float:
        """By what share rounding these inputs moves the step's result."""
        try:
            retyped = formula_of(step).evaluate(self.values | {name: self._shown(name) for name in names})
        except FAILURES:
            return math.inf
        return _error(retyped, self.values[step.name])


def _safe_figures(size: float) -> int:
    """Enough to round to the key: 1434.7 is not printed as 1435, which would round to 1440."""
    figures, key = WORKING_FIGURES, rounded(size, KEY_FIGURES)
    while figures < _MOST_FIGURES and rounded(rounded(size, figures), KEY_FIGURES) != key:
        figures += 1
    return figures


def _is_out(retyped: float, exact: float, figures: int) -> bool:
    """Whether it is far from the result as that is printed, to these figures."""
    if not (exact and math.isfinite(exact)):
        return False
    printed = rounded(exact, figures)
    return _is_far(retyped, printed, 10.0 ** (math.floor(math.log10(abs(printed))) + 1 - figures))


def _is_far(retyped: float, printed: float, last_place: float) -> bool:
    """Whether it is out both by more than one in the last place and by more than a slight share."""
    return bool(abs(retyped - printed) >= max(1.5 * last_place, _SLIGHT * abs(printed)))


def _with_sums(node: Node, sums: dict[Node, float]) -> Node:
    if node in sums:
        return Literal(sums[node])
    if isinstance(node, Apply):
        return Apply(node.function, tuple(_with_sums(each, sums) for each in node.arguments))
    return node


def _error(found: Any, exact: Any) -> float:
    """The relative error, or the worst of a function's coefficients. What cancels to nothing has none."""
    pairs = zip(polynomial(found).coefficients, polynomial(exact).coefficients, strict=False)
    return max((abs(ours / theirs - 1) for ours, theirs in pairs if theirs), default=0.0)
