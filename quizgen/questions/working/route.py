"""Which steps and tables a solution prints, and in what order."""

import math
from collections.abc import Collection, Iterable

from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import Name
from quizgen.problems.chain import Chain, ChainStep
from quizgen.problems.layout.layout import Column, StepTable


class Route:
    """The steps that the printed lines read, on the way to `targets`, in one variant."""

    def __init__(self, chain: Chain, values: Values, targets: Collection[str]) -> None:
        self.chain, self.values = chain, values
        self.steps = self._needed(targets)
        found = [table for step in self.steps.values() for table in step.layout.tables]
        found += [step.layout.sums.table for step in self.steps.values() if step.layout.sums]
        self.columns = {table: shown for table in dict.fromkeys(found) if (shown := self._columns(table))}
        self.covered: dict[str, StepTable] = {}  # the steps that are printed in a table alone
        for table, columns in self.columns.items():
            for name in (name for column in columns for name in _named(column) if name in table.own):
                self.covered.setdefault(name, table)

    def applies(self, name: str) -> bool:
        value = self.values.get(name)
        return not (isinstance(value, float) and math.isnan(value))

    def reads(self, step: ChainStep) -> Iterable[str]:
        """The names in a step's line."""
        layout = step.layout
        if layout.equation:
            return [name for name in layout.equation.reads if name != step.name]
        if layout.sums:
            return [name for column in layout.sums.columns for name in column.reads] + layout.sums.others
        return step.formula.reads

    def _needed(self, targets: Iterable[str]) -> dict[str, ChainStep]:
        wanted, found = set(targets), []
        for step in reversed(self.chain.steps.values()):
            if step.name in wanted:
                found.append(step)
                wanted.update(self.reads(step))
        return {step.name: step for step in reversed(found) if self.applies(step.name)}

    def _columns(self, table: StepTable) -> list[Column]:
        """Up to the last that is needed, less any that would bring in other steps."""
        sums = [step.layout.sums for step in self.steps.values() if step.layout.sums]
        summed = {column for each in sums for column in each.columns}

        def needed(column: Column) -> bool:
            own = [name for name in _named(column) if name in table.own and name != column.total]
            whole = len(own) > 1 and all(name in self.steps for name in own)
            return whole or column in summed or column.total in self.steps

        def known(name: str) -> bool:
            if name in table.own or name not in self.chain.steps:
                return name in self.values or name not in self.chain.steps
            return name in self.steps

        last = max((index for index, column in enumerate(table.columns) if needed(column)), default=-1)
        return [column for column in table.columns[: last + 1] if all(map(known, column.reads))]

    def order(self, targets: Iterable[str]) -> list[ChainStep | StepTable]:
        """The lines that lead to some of the targets. A table stands before the first line that reads it."""
        lines: dict[str, ChainStep | StepTable] = {}
        waiting: list[StepTable] = []
        for step in self._needed(targets).values():
            if step.name in self.covered:
                waiting.append(self.covered[step.name])
                continue
            read = [self.covered[name] for name in self.reads(step) if name in self.covered]
            read += [step.layout.sums.table] if step.layout.sums else []
            lines |= {table.name: table for table in read}
            lines[step.name] = step
        return [*(lines | {table.name: table for table in waiting}).values()]


def _named(column: Column) -> list[str]:
    names = [cell.tree.name for cell in column.cells if cell and isinstance(cell.tree, Name)]
    return [*names, column.total]
