"""One step as a line of working: its formula or its equation, the numbers put in, and the result."""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from functools import partial

from quizgen.documents import Step
from quizgen.formulas.evaluate import compile_formula
from quizgen.formulas.parse import Apply, Literal, Name, Node, names
from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.formulas.prose import GIVEN_FIGURES, Printed
from quizgen.formulas.scope import Entry
from quizgen.formulas.typeset import EQUALS, call, quantity, row, typeset, worked
from quizgen.problems.chain import ChainStep
from quizgen.problems.layout.layout import Equation, FromSums
from quizgen.questions.inches_per_foot import with_feet_converted
from quizgen.questions.working.digits import WORKING_FIGURES, Digits
from quizgen.questions.working.limits import choice, what_governs
from quizgen.questions.working.route import formula_of
from quizgen.questions.working.tables import FilledColumn
from quizgen.text import tree as t
from quizgen.units import LENGTH, Unit

_ROUNDS_TO = t.Operator("≈")
_UNIT_NAMES = {"m": "metres", "mm": "millimetres", "cm": "centimetres", "ft": "feet", "in": "inches"}


def lead(entry: Entry) -> t.Math:
    name = t.symbol(entry.symbol)
    return call(name, [t.Symbol(entry.type.variable)]) if entry.type.variable else name


def is_trivial(tree: Node) -> bool:
    """Whether it can be done at a glance: a name, with at most a sign or a whole factor, as in h/2."""
    match tree:
        case Apply("neg" | "abs", (inner,)):
            return isinstance(inner, Name)
        case Apply("*", (Literal(number, None), Name())) | Apply("/", (Name(), Literal(number, None))):
            return number in (2, 3, 4)
    return isinstance(tree, Name)


class Lines:
    """`printed` holds the givens and the results, so that each has the same digits wherever it is quoted."""

    def __init__(self, digits: Digits, givens: Printed) -> None:
        self.digits, self.route = digits, digits.route
        self.case, self.values, self.entries = digits.case, digits.values, digits.entries
        numbers = (name for name in digits.figures if not isinstance(self.values[name], Polynomial))
        self.printed = {**givens, **{name: digits.number(name) for name in numbers}}
        self._explained: set[str] = set()  # the variables whose unit a line has given

    def line(self, step: ChainStep) -> Step:
        name, layout, tree = step.name, step.layout, self.route.trees[step.name]
        worded = self.route.steps[self.route.renames.get(name, name)]
        _, words = worded.words(self.values).displays()
        equation, sides, say = None, [], words.line(self.values, self.printed)
        conclusion = None if worded.layout.authored else self.route.conclusions.get(name)
        # An author's own equation may have left a value that it quotes off the page.
        if conclusion and all(
            each.name in self.printed for each in conclusion.words if isinstance(each, Name)
        ):
            say = tuple(
                self.printed[each.name] if isinstance(each, Name) else each for each in conclusion.words
            )
        if layout.equation and not layout.equation.solved:
            equation, sides = self._equation(step, layout.equation), self._conversion(step)
        elif layout.sums:
            sides = self._from_sums(layout.sums)
        elif isinstance(tree, Apply) and tree.function == "zero" and isinstance(tree.arguments[0], Name):
            symbol, function = (typeset(tree.arguments[0], leaf) for leaf in (self._symbol, self._value))
            equation = row(symbol, EQUALS, function, EQUALS, t.Number("0"))
        elif chosen := choice(tree, self.values):
            first, *others = (lead(self.entries[each]) for each in (chosen.governing, *chosen.others))
            listed = [node for each in others for node in (t.Operator(","), each)]
            equation, sides = row(first, t.Operator(chosen.sign), *listed[1:]), [first]
            say = say or chosen.words
        elif not (self._only_cites(name) or any("." in each for each in formula_of(step).reads)):
            sides = [self._formula(step, tree)]
            sides += [] if self._is_evident(step, tree) else [self._put_in(name, tree)]
        if layout.principle:
            equation = row(layout.principle, t.Word(":  "), equation) if equation else layout.principle
        sides = [side for side in sides if side != lead(self.entries[name])]  # Two steps may share a symbol.
        if not (sides and _is_shift(tree)):
            sides.append(self._result(name))
        pairs = zip(sides, [*sides[1:], None], strict=True)
        distinct = tuple(side for side, after in pairs if not _alike(side, after))
        if governs := what_governs(worded, self.values):
            say = (*say, f" {governs}" if say else governs)
        return Step(name, say, lead(self.entries[name]), distinct, equation, covers=self.route.within(step))

    def _only_cites(self, name: str) -> bool:
        """Whether its words say all that its formula would, which is to name a peak or a peak's place."""
        tree = self.route.trees[name]
        if not isinstance(tree, Name):
            conclusion = self.route.conclusions.get(name)
            return bool(conclusion and len(conclusion.compared) > 1)
        source = self.route.trees.get(tree.name)
        return bool(self.route.conclusions.get(name)) or (
            isinstance(source, Apply)
            and source.function == "zero"
            and bool(self.route.steps[name].say.paragraphs)
        )

    def in_terms_of(self, step: ChainStep, named: Sequence[str], result: t.Math) -> Step:
        """A function's line with some of the steps that it reads left as symbols."""
        unsolved = copy(self)
        unsolved.printed = self.printed | {name: lead(self.entries[name]) for name in named}  # type: ignore[assignment]
        unsolved._explained = set()
        line = unsolved.line(step)
        sides = (*line.sides[:-1], self._with_units(step.name, result))
        return replace(line, name=f"{step.name}:terms", sides=sides, covers=(*line.covers, step.name))

    def in_numbers(self, name: str, named: Sequence[str]) -> Step:
        """What follows `in_terms_of`, once those steps are known."""
        known = (row(lead(self.entries[each]), EQUALS, self.printed[each]) for each in named)
        spans = [span for each in known for span in (" and ", each)]
        return Step(name, ("With ", *spans[1:], ","), lead(self.entries[name]), (self._result(name),))

    def _conversion(self, step: ChainStep) -> list[t.Math]:
        """An equation solved for its unknown, if a 12 or a 1000 lies between its numbers and the result."""
        formula = step.formula
        if self.case.system != "us" or step.name not in self.printed:
            return []
        if not all(name in self.printed for name in formula.reads if name in self.entries or "." in name):
            return []
        converted = self._put_in(step.name, formula.tree)
        return [] if converted == typeset(formula.tree, self._value) else [converted]

    def derivation(self, name: str) -> list[Step]:
        """The lines that come before a step's own: one for each formula that its words display."""
        say = self.route.steps[self.route.renames.get(name, name)].words(self.values)
        return [
            Step(f"{name}:{number}", words.line(self.values, self.printed), formula)
            for number, (words, formula) in enumerate(say.displays()[0], 1)
        ]

    def _is_evident(self, step: ChainStep, tree: Node) -> bool:
        """Whether to go from the formula straight to the result."""
        if isinstance(tree, Apply) and tree.function in self.digits.figures:
            return tree.arguments == (Literal(0),)
        if not is_trivial(tree):
            return False
        read = self.entries.get(names(tree)[-1])
        return bool(read and read.unit == self.entries[step.name].unit)

    def _result(self, name: str) -> t.Math:
        if rounding := self.digits.rounding(name):
            return row(rounding[0], _ROUNDS_TO, rounding[1])
        if name in self.printed:
            return self.printed[name]
        return self._with_units(name, self.digits.function(name, t.Symbol(self.entries[name].type.variable)))

    def _with_units(self, name: str, function: t.Math) -> t.Math:
        variable, unit = self.entries[name].type.variable, self.entries[name].unit.text
        result = row(t.Fence(function), t.Word(f" {unit}")) if unit else function
        if variable in self._explained:
            return result
        self._explained.add(variable)
        along = self.digits.along(name).text
        note = row(t.Symbol(variable), t.Word(f" in {_UNIT_NAMES.get(along, along)}"))
        return t.Row((row(result, t.Word(", ")), note))  # A row of its own is kept on one line.

    def _symbol(self, node: Node) -> t.Math | None:
        if isinstance(node, Name) and node.name in self.entries:
            return lead(self.entries[node.name])
        if isinstance(node, Apply) and node.function in self.entries:
            name = t.symbol(self.entries[node.function].symbol)
            return call(name, [typeset(node.arguments[0], self._symbol)])
        return None

    def _value(self, node: Node) -> t.Math | None:
        figures = self.digits.figures
        if isinstance(node, Name):
            if node.name in self.printed or node.name not in figures:
                return self.printed.get(node.name)
            if _is_shift(tree := self.route.trees[node.name]):
                return typeset(tree, self._value)
            return self.digits.function(node.name, t.Symbol(self.entries[node.name].type.variable))
        if isinstance(node, Apply) and node.function in figures:
            at = compile_formula(node.arguments[0])(self.values)
            if not isinstance(at, Polynomial):
                value = polynomial(self.values[node.function])(at)
                return worked(value, self.entries[node.function].unit, figures[node.function])
        return None

    def _formula(self, step: ChainStep, tree: Node) -> t.Math:
        if step.layout.drafted and isinstance(tree, Apply) and tree.function in self.digits.figures:
            found = any(name in self.route.steps for name in names(tree.arguments[0]))
            if step.name in self.printed and not found:  # M(a + b) would read as a product.
                at = t.Number(self._place(tree).digits, self.digits.along(tree.function).text)
                return call(t.symbol(self.entries[tree.function].symbol), [at])
        if tree is not step.formula.tree:
            return typeset(tree, self._symbol)
        step.in_symbols = step.in_symbols or typeset(tree, self._symbol)
        return step.in_symbols

    def _put_in(self, name: str, tree: Node) -> t.Math:
        if name not in self.printed:
            return typeset(tree, self._value)
        if isinstance(tree, Apply) and tree.function in self.digits.figures:
            return self.digits.function(tree.function, t.Fence(self._place(tree)))
        put_in = partial(typeset, leaf=self._value)
        if self.case.system == "us":
            return with_feet_converted(tree, self.values, self.entries, self.entries[name].unit, put_in)
        return put_in(tree)

    def _place(self, tree: Apply) -> t.Number:
        """Where a function is evaluated, as a bare number in the unit of its variable."""
        (place,), along = tree.arguments, self.digits.along(tree.function)
        if isinstance(place, Name) and (own := self.printed.get(place.name)) and own.unit == along.text:
            return t.Number(own.digits)
        return t.Number(_distance(compile_formula(place)(self.values), along, GIVEN_FIGURES).digits)

    def _equation(self, step: ChainStep, equation: Equation) -> t.Math:
        """With every number put in but the unknown, and each lever arm worked out."""
        divisors: list[Node] = []

        def leaf(node: Node) -> t.Math | None:
            if isinstance(node, Name) and node.name == step.name:
                return t.symbol(self.entries[step.name].symbol)
            if not isinstance(node, Apply):
                return self._value(node)
            read = names(node)
            if step.name not in read:
                if node in divisors:  # The 2L below a triangle's load is no lever arm.
                    return typeset(node, self._value)
                divisors.extend(node.arguments[1:] if node.function == "/" else ())
                return self._arm(node, read) or self._value(node)
            if node.function in self.digits.figures and node.function != step.name:
                unknown = typeset(node.arguments[0], leaf)
                bare = isinstance(unknown, t.Symbol)
                return self.digits.function(node.function, unknown if bare else t.Fence(unknown))
            return None

        left, right = (self.route.as_printed(side.tree) for side in (equation.left, equation.right))
        return row(typeset(left, leaf), EQUALS, typeset(right, leaf))

    def _arm(self, node: Apply, read: list[str]) -> t.Number | None:
        """A length that is made of other lengths, such as a + b/2, as one number."""
        if not read or not all(n in self.printed and self.entries[n].type.dimension == LENGTH for n in read):
            return None
        if self.case.scope.dimension(node) != LENGTH:
            return None
        unit = max((self.entries[name].unit for name in read), key=lambda each: each.size)
        return _distance(compile_formula(node)(self.values), unit, WORKING_FIGURES + 1)

    def _from_sums(self, sums: FromSums) -> list[t.Math]:
        columns: dict[Node, FilledColumn] = {
            Apply("sum", (each.column.heading,)): each for each in self.digits.tables[sums.table]
        }

        def symbol(node: Node) -> t.Math | None:
            return typeset(node) if node in columns else self._symbol(node)

        def value(node: Node) -> t.Math | None:
            return columns[node].number(columns[node].total) if node in columns else self._value(node)

        return [typeset(sums.tree, symbol), typeset(sums.tree, value)]


def _distance(si: float, unit: Unit, most: int) -> t.Number:
    """In full if it ends within `most` figures, and else rounded like the working."""
    short, long = (quantity(si, unit, figures) for figures in (most, 11))
    return short if short == long else quantity(si, unit, WORKING_FIGURES, trim=False)


def _is_shift(tree: Node) -> bool:
    """Whether it is like x − a, which cannot be put more simply."""
    match tree:
        case Apply("+" | "-", (Name(first), Name(second))):
            return "x" in (first, second)
    return False


def _alike(side: t.Math, after: t.Math | None) -> bool:
    """Whether the next side only repeats this one, perhaps with other zeros at its end."""
    match side:
        case t.Row((t.Operator(prefix=True), t.Number() as negated)):
            side = negated
    if isinstance(after, t.Row) and _ROUNDS_TO in after.items:
        after = after.items[0]
    if isinstance(side, t.Number) and isinstance(after, t.Number) and side.unit == after.unit:
        return True
    return side == after or (side == t.Number("0") and after is not None)
