"""Which steps and tables a solution prints, and in what order."""

import math
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace

from quizgen.families.drafts import Conclusion
from quizgen.formulas.evaluate import Values, compile_formula
from quizgen.formulas.parse import Apply, Name, Node, substitute
from quizgen.formulas.scope import Checked
from quizgen.problems.chain import Chain, ChainStep
from quizgen.problems.layout.layout import Column, Layout, StepTable

CHOICES = frozenset(("min", "max", "largest"))


def formula_of(step: ChainStep) -> Checked:
    """Its own, unless its equation states another."""
    equation = step.layout.equation
    return equation.right if equation and equation.solved else step.formula


class Route:
    """The steps that the printed lines read, on the way to `targets`, in one variant.

    `targets` are in the order of the page. Those `quoted` are read again, in a table of key values.
    """

    def __init__(
        self, chain: Chain, values: Values, targets: Collection[str], quoted: Collection[str] = ()
    ) -> None:
        self.chain, self.values, self.targets = chain, values, targets
        self.conclusions: dict[str, Conclusion | None] = {}
        self._ways = dict(chain.steps)  # each step, in the way that it is printed
        self._take_readings()
        self.steps = self._needed(targets)
        found = [table for step in self.steps.values() for table in step.layout.tables]
        found += [step.layout.sums.table for step in self.steps.values() if step.layout.sums]
        self.columns = {table: shown for table in found if (shown := self.columns_for(table, self.steps))}
        self.covered: dict[str, StepTable] = {}  # the steps that are printed in a table alone
        for table, columns in self.columns.items():
            for name in (name for column in columns for name in column.named if name in table.own):
                if name not in targets:
                    self.covered.setdefault(name, table)
        self.readers = Counter(name for step in self.steps.values() for name in set(self.reads(step)))
        self.readers.update(quoted)
        # The steps that are printed only within the lines that read them.
        self.folded = {name for name, step in self.steps.items() if step.layout.line == "none"}
        self.folded -= {*targets, *self.covered}
        self.renames: dict[str, str] = {}  # a step, and the one whose line it takes over
        self.trees: dict[str, Node] = {}  # each step's formula as it is printed
        for name, step in self.steps.items():
            self.trees[name] = self._printed_formula(step)

    def applies(self, name: str) -> bool:
        value = self.values.get(name)
        return not (isinstance(value, float) and math.isnan(value))

    def reads(self, step: ChainStep) -> Iterable[str]:
        """The names in a step's line."""
        layout = step.layout
        if layout.concludes and step.name not in self.conclusions:
            self.conclusions[step.name] = layout.concludes(self.values)
        if conclusion := self.conclusions.get(step.name):
            return conclusion.compared
        if layout.equation:
            return [name for name in layout.equation.reads if name != step.name]
        if layout.sums:
            return [name for column in layout.sums.columns for name in column.reads] + layout.sums.others
        return step.formula.reads

    def _take_readings(self) -> None:
        """A value is read off a function that an earlier target has put on the page."""
        waiting = [step for step in self._ways.values() if step.layout.readings]
        on_page: set[str] = set()
        for target in self.targets if waiting else ():
            for step in (step for step in waiting if step.name not in on_page):
                for formula, say in step.layout.readings:
                    if on_page.intersection(formula.reads):
                        layout = Layout(drafted=True)
                        self._ways[step.name] = replace(
                            step, formula=formula, say=say, layout=layout, in_symbols=None
                        )
                        break
            on_page.update(self._needed([target]))

    def _needed(self, targets: Iterable[str]) -> dict[str, ChainStep]:
        wanted, found = set(targets), []
        for step in reversed(self._ways.values()):
            if step.name in wanted and self.applies(step.name):
                found.append(step)
                wanted.update(self.reads(step))
        return {step.name: step for step in reversed(found)}

    def columns_for(self, table: StepTable, steps: dict[str, ChainStep]) -> list[Column]:
        """Up to the last that these steps need, less any that would bring in steps off the route."""
        summed = {c for step in steps.values() if step.layout.sums for c in step.layout.sums.columns}

        def needed(column: Column) -> bool:
            own = [name for name in column.named if name in table.own and name != column.total]
            whole = len(own) > 1 and all(name in steps for name in own)
            return whole or column in summed or column.total in steps

        def known(name: str) -> bool:
            return name in self.steps or name not in self.chain.steps or not self.applies(name)

        def printable(column: Column) -> bool:
            return all(known(n) or (n in table.own and n in self.values) for n in column.reads)

        last = max((index for index, column in enumerate(table.columns) if needed(column)), default=-1)
        return [column for column in table.columns[: last + 1] if printable(column)]

    def as_printed(self, node: Node) -> Node:
        """A formula with folded steps written in, one branch of `if`, and no candidate that is absent."""
        if isinstance(node, Name):
            return self._written_in(node.name) or node
        if not isinstance(node, Apply):
            return node
        if node.function == "if":
            holds = compile_formula(node.arguments[0])(self.values)
            return self.as_printed(node.arguments[1 if holds else 2])
        arguments = [self.as_printed(each) for each in node.arguments]
        if body := self._written_in(node.function):
            return substitute(body, {self.steps[node.function].formula.type.variable: arguments[0]})
        if node.function in CHOICES:
            arguments = [each for each in arguments if not isinstance(each, Name) or self.applies(each.name)]
            if len(arguments := list(dict.fromkeys(arguments))) == 1:
                negative = node.function == "largest" and compile_formula(arguments[0])(self.values) < 0
                return Apply("abs", tuple(arguments)) if negative else arguments[0]
        return node if tuple(arguments) == node.arguments else Apply(node.function, tuple(arguments))

    def _written_in(self, name: str) -> Node | None:
        """A folded step's formula. One that asks the solver or finds a root keeps its symbol."""
        if name not in self.folded or any(
            "." in n or n == "zero" for n in formula_of(self.steps[name]).reads
        ):
            return None
        return self.trees[name]

    def _printed_formula(self, step: ChainStep) -> Node:
        reads, tree = formula_of(step).reads, formula_of(step).tree
        if conclusion := self.conclusions.get(step.name):
            governing = Name(conclusion.governing)
            alike = self.values[governing.name] == self.values[step.name]
            tree = governing if alike else Apply("abs", (governing,))
            if len(conclusion.compared) > 1:
                return tree
        elif "if" in reads or not CHOICES.isdisjoint(reads) or not self.folded.isdisjoint(reads):
            tree = self.as_printed(tree)
        if isinstance(tree, Name) and tree.name in self.steps and self._takes_over(step, tree.name):
            self.folded.add(tree.name)
            self.renames[step.name] = self.renames.get(tree.name, tree.name)
            return self.trees[tree.name]
        return tree

    def _takes_over(self, step: ChainStep, other: str) -> bool:
        """Whether a step only gives a new name to a result that nothing else needs."""
        source = self.steps[other]
        chosen = not isinstance(step.formula.tree, Name) and not step.layout.authored
        if step.say.paragraphs and not chosen:  # Its words say why the two are equal.
            return False
        alone = self.readers[other] == 1 and other not in self.targets and not source.layout.tables
        plain = (each.layout.is_plain and not each.formula.type.variable for each in (step, source))
        return alone and all(plain) and not any("." in name for name in source.formula.reads)

    def order(self, targets: Iterable[str]) -> tuple[list[ChainStep | StepTable], dict[str, ChainStep]]:
        """The lines that lead to some of the targets, and all the steps in them.

        A table stands before the first line that reads it.
        """
        steps = self._needed(targets)
        lines: dict[str, ChainStep | StepTable] = {}
        waiting: list[StepTable] = []
        for step in steps.values():
            if step.name in self.covered:
                waiting.append(self.covered[step.name])
                continue
            read = [self.covered[name] for name in self.reads(step) if name in self.covered]
            read += [step.layout.sums.table] if step.layout.sums else []
            lines |= {table.name: table for table in read}
            if step.name not in self.folded:
                lines[step.name] = step
        return [*(lines | {table.name: table for table in waiting}).values()], steps

    def within(self, step: ChainStep) -> tuple[str, ...]:
        """The folded steps in a step's line."""
        read = [name for name in self.reads(step) if name in self.folded] if self.folded else []
        return tuple(dict.fromkeys(n for name in read for n in (*self.within(self.steps[name]), name)))
