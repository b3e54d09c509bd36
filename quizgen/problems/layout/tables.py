"""Reading a family's table of steps."""

from collections.abc import Collection, Iterator

from quizgen.families.drafts import DraftTable
from quizgen.formulas.display_units import without_power
from quizgen.formulas.parse import Apply, Name, Node, parse
from quizgen.formulas.prose import ProseReader
from quizgen.problems.chain import Chain
from quizgen.problems.layout.layout import Column, FromSums, StepTable
from quizgen.yamlfiles.places import located


def add_table(
    draft: DraftTable, ours: Collection[str], chain: Chain, prose: ProseReader, where: str
) -> StepTable:
    """Tell its steps of a table. Only `ours` can be left to it: an author's own step keeps its line."""
    columns = tuple(_column(draft, index, prose, where) for index in range(len(draft.columns)))
    own = [name for name in dict.fromkeys(n for column in columns for n in column.named) if name in ours]
    table = StepTable(
        name="table:" + ",".join([*own, *draft.results]),
        say=prose.solution(located(draft.say, where)),
        corner=draft.corner,
        rows=tuple(prose.solution(located(row.name, where)) for row in draft.rows),
        columns=columns,
        own=set(own) - draft.results.keys(),
        where=where,
    )
    for name in table.own:
        chain.steps[name].layout.tables.append(table)
    by_heading = {column.heading: column for column in columns if column.summed}
    for name, text in draft.results.items():
        if name in ours:
            tree = parse(text)
            leaves = list(_leaves(tree))
            summed = tuple(by_heading[each.arguments[0]] for each in leaves if isinstance(each, Apply))
            others = [each.name for each in leaves if isinstance(each, Name)]
            chain.steps[name].layout.sums = FromSums(table, tree, summed, others)
    return table


def _column(draft: DraftTable, index: int, prose: ProseReader, where: str) -> Column:
    column, entries = draft.columns[index], prose.scope.entries
    texts = [row.cells[index] for row in draft.rows]
    cells = tuple(prose.scope.check(located(text, where)) if text else None for text in texts)
    dimension = next((cell.type.dimension for cell in cells if cell and cell.type.dimension), None)
    like = [entries[name].unit for cell in cells if cell for name in cell.reads if name in entries]
    unit = without_power(prose.units.kinds.get(column.unit) or prose.units.of(dimension, like))
    say = prose.solution(located(column.say, where))
    return Column(parse(column.heading), unit, cells, column.summed or bool(column.total), column.total, say)


def _leaves(node: Node) -> Iterator[Node]:
    """Numbers, names and sums."""
    if isinstance(node, Apply) and node.function != "sum":
        for each in node.arguments:
            yield from _leaves(each)
    else:
        yield node
