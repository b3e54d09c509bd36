"""The parts of a question as HTML: stems, prompts, tables, figures and worked solutions."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from quizgen.documents import Step, Table
from quizgen.exams.record.diagnosis import told
from quizgen.exams.select_all import RULE
from quizgen.exams.variant import Settings
from quizgen.export.markup import digest, tag, text
from quizgen.export.number_ranges import listed_reach, numeral
from quizgen.figures.spec import Figure
from quizgen.questions.question import Answer, Item, Option, Question, WrongValue
from quizgen.text import tree as t
from quizgen.text.html import unstyled_html
from quizgen.text.latex import latex
from quizgen.text.mathml import mathml, xhtml
from quizgen.text.numbers import MINUS, format_number, in_unit, with_unit
from quizgen.text.plain import plain

PIXELS_PER_MM = 4.7  # a quarter larger than print, as screen text is
# In ordinary text, these would start maths, a file's address, a blank or one of Moodle's emoticons, which
# include (h) and (y). An invisible joiner parts them.
_ACTIVE = re.compile(
    r"\\(?=[()\[\]]|begin|ref|eqref)|\$(?=[$A-Z])|@(?=@)|\[(?=part\d+\])|\((?=[hyn ]\))|:(?=[()])"
)
_PROSE = (str, t.Emphasis, t.Number)
_SCROLL = "overflow: auto hidden; padding: 2px 0"  # What cannot be broken scrolls, and the page does not.
_EQUALS, _GIVES = ((t.Word(""), t.Operator(sign)) for sign in "=⇒")  # The word keeps the sign's spacing.
_LONG_FORMULA = 80  # characters of LaTeX
_CELL = "border: 1px solid #888; padding: 4px 10px; min-width: 5em; text-align: "


@dataclass(frozen=True, slots=True)
class Dialect:
    """How a format wants its HTML. `strict` is QTI 2.1's subset: MathML, and no style."""

    link: str  # what goes before an image's file name
    suffix: str
    strict: bool = False


@lru_cache(maxsize=4096)
def _prose(span: str | t.Emphasis | t.Number) -> str:
    return _inert(xhtml((span,)))


def _inert(markup: str) -> str:
    return _ACTIVE.sub("\\g<0>\u2060", markup)


def points_text(points: float, word: str = "point") -> str:
    return f"{round(points, 4):g} {word}{'' if round(points, 4) == 1 else 's'}"


@dataclass(slots=True)
class Html:
    """Writes HTML in one dialect, and gathers the figures that it links to by file name."""

    dialect: Dialect
    salt: str  # of the file names
    code: str = ""  # of the question, by which a download of results is tied to it
    figures: dict[str, Figure] = field(default_factory=dict)
    # For the record: each option as it is offered, by item and label, and any other unit that is asked for.
    shown: dict[tuple[str, str], str] = field(default_factory=dict)
    typed_in: dict[str, str] = field(default_factory=dict)

    def _style(self, css: str) -> dict[str, str]:
        return {} if self.dialect.strict else {"style": css}

    def words(self, content: str) -> str:
        return self.line((content,))

    def line(self, content: t.Text) -> str:
        return "".join([_prose(span) if isinstance(span, _PROSE) else self._maths(span) for span in content])

    def _maths(self, node: t.Math, *, display: bool = False) -> str:
        return mathml(node, display=display) if self.dialect.strict else _delimited(latex(node), display)

    def paragraphs(self, content: t.Paragraphs, lead: str = "") -> str:
        lines = [self.line(paragraph) for paragraph in content] or [""]
        lines[0] = f"{lead} {lines[0]}".strip()
        return "".join(tag("p", line) for line in lines if line)

    def image(self, figure: Figure) -> str:
        name = f"f{digest(self.salt, figure.svg)}{self.dialect.suffix}"
        self.figures[name] = figure
        style = self._style("max-width: 100%; height: auto")
        width = round(figure.width * PIXELS_PER_MM)
        return tag("img", src=self.dialect.link + name, alt=figure.alt or "Figure", width=width, **style)

    def figure(self, figure: Figure | None) -> str:
        return tag("p", self.image(figure)) if figure else ""

    def table(self, table: Table | None) -> str:
        return self._grid(table.header, table.rows) if table else ""

    def editable_table(self, table: Table | None) -> str:
        """A table for an answer box, whose editor typesets no maths."""
        if not table:
            return ""
        header, *rows = ([(plain(cell),) for cell in row] for row in (table.header, *table.rows))
        return self._grid(header, rows)

    def _grid(self, header: Sequence[t.Text], rows: Iterable[Sequence[t.Text]], align: str = "center") -> str:
        cell = self._style(_CELL + align)
        head = tag("tr", *(tag("th", self.line(each), scope="col", **cell) for each in header))
        body = [tag("tr", *(tag("td", self.line(each) or "\u00a0", **cell) for each in row)) for row in rows]
        style = self._style("border-collapse: collapse; margin-bottom: 1em")
        return self._scrolling(tag("table", tag("thead", head), tag("tbody", *body), **style))

    def _scrolling(self, table: str) -> str:
        return table if self.dialect.strict else tag("div", table, style=_SCROLL)

    def option(self, option: Option) -> str:
        if option.figure:
            return self.image(option.figure)
        # An option stands on a line of its own, so it has room for full-size fractions.
        if len(option.content) == 1 and isinstance(node := option.content[0], t.Row | t.Fraction):
            return self._maths(node, display=True)
        return self.line(option.content)

    def offered(self, item: Item, option: Option, *, figure: bool = True) -> str:
        """An option in its control. A diagram is named in words, which is all that a download keeps of it."""
        shown = self.shown[item.number, option.label] = (
            letter(option) if option.figure else self.option(option)
        )
        return shown + tag("br") + self.image(option.figure) if option.figure and figure else shown

    def lettered(self, item: Item) -> str:
        """The options as a list, for a control that can hold only their letters."""
        lines = []
        for option in item.options:
            name, shown = tag("strong", letter(option)), self.option(option)
            if option.figure:  # side by side, where there is room
                style = "display: inline-block; margin-right: 2em"
                lines.append(tag("p", name, tag("br"), shown, style=style))
            else:
                lines.append(tag("p", name, "\u2003", shown))
        return tag("div", *lines)

    def stem(self, question: Question, items: Sequence[Item]) -> str:
        """The text and figure, and the prompts of any earlier parts that `items` need but leave out."""
        last = max(map(question.items.index, items))
        earlier = [item for item in question.items[:last] if item not in items]
        context = [item for item in earlier if _is_context(question, item, items)]
        quoted = "".join(self.paragraphs(item.prompt, part_heading(item)) for item in context)
        if quoted:
            notice = tag("p", tag("em", "Earlier in this problem, not to be answered here:"))
            quoted = notice + tag("blockquote", quoted)
        blocks = (
            self.table(b) if isinstance(b, Table) else self.paragraphs((b,)) for b in question.stem_blocks
        )
        code = tag("p", tag("small", f"Question code: {self.code}."), **self._style("margin-bottom: 0.3em"))
        return code + "".join(blocks) + self.figure(question.figure) + quoted

    def prompt(self, item: Item, *, labelled: bool) -> str:
        asked = self.paragraphs(item.prompt, part_heading(item) if labelled else "")
        return asked + self.figure(item.figure) + self.figure(item.blank_figure)

    def how_to_type(self, answer: Answer) -> str:
        unit = answer.units[0]
        where = f", {in_unit(unit)}" if unit else ""
        within = f" It must be within {numeral(answer.tolerance * 100)}%." if answer.tolerance else ""
        if answer.period:
            reach = format_number(listed_reach(answer), 3, trim=True)
            within += f" Any equivalent value from −{reach} to {reach} is accepted."
        return tag("p", tag("em", self.words(f"Type the number alone{where}.{within}")))

    def how_to_select(self, rule: str = RULE) -> str:
        return tag("p", tag("em", self.words(rule)))

    def instructions(self, settings: Settings) -> str:
        lines = re.split(r"\n\s*\n", settings.instructions)
        return self.paragraphs(tuple((line.strip(),) for line in lines))

    def essay_task(self, item: Item, notes: list[str]) -> str:
        """How to answer an open item in a box that starts empty."""
        notes.append(
            "An open part is an essay that you mark. Its rubric and model answer are in its feedback."
        )
        task = self.editable_table(item.blank_table)
        if item.blank_table:
            notes.append("Students copy the blank table into their answer.")
            task += tag("p", tag("em", "Copy the table into your answer, and fill it in."))
        return task + self.drawing_task(item, notes)

    def drawing_task(self, item: Item, notes: list[str]) -> str:
        if not (item.blank_figure or item.model_figure):
            return ""
        notes.append("Students draw on paper and add a photo to their answer.")
        return tag("p", tag("em", "Draw on paper, and add a photo of your drawing to your answer."))

    def feedback(self, answer: Option | WrongValue | None, *, maths: bool = True) -> str:
        """What is said to one who gives the answer, and its slip: in plain HTML unless `maths`."""
        if answer is None:
            return ""
        slip = self.line(answer.slip) if maths else _inert(unstyled_html(answer.slip))
        return f"{self.words(told(answer))} {slip}".strip()

    def wrong_values(self, item: Item, typed: Answer) -> str:
        """The feedback on the values that single mistakes lead to, in order and in the unit to be typed."""
        scale, lines = typed.values[0] / item.answer.values[0], []
        for wrong in sorted(item.wrong_values, key=lambda each: each.value):
            if len(wrong.mistakes) == 1:
                got = with_unit(format_number(wrong.value * scale), typed.units[0])
                lines.append(tag("li", self.words(f"If you got {got}: "), self.feedback(wrong)))
        return tag("ul", *lines) if lines else ""

    def solution(self, question: Question, items: Sequence[Item], extra: dict[str, str] | None = None) -> str:
        """The worked solution of `items`, each step once. `extra` is HTML to follow an item, by number."""
        blocks = [tag("p", tag("strong", "Solution"), **self._style("margin-top: 1em"))]
        shown: set[str] = set()
        for item in items:
            if len(items) > 1:
                blocks.append(tag("p", part_heading(item)))
            steps = [step for step in item.steps if step.name not in shown]
            blocks.append(self._steps(steps if len(items) > 1 else [step.narrowed() for step in steps]))
            shown.update(step.name for step in steps)
            blocks += [self.model_answer(item), (extra or {}).get(item.number, "")]
        models = [item.model_figure for item in items]
        blocks += [self.figure(each) for each in question.solution_figures if each not in models]
        if question.lesson and items[-1].number == question.items[-1].number:
            blocks.append(tag("p", tag("strong", "Lesson:"), " ", self.line(question.lesson)))
        return "".join(blocks)

    def _steps(self, steps: Sequence[Step]) -> str:
        lines: list[list[Step]] = []
        for step in steps:
            follows = lines and step.same_line and lines[-1][-1].lead and not step.figure
            lines.append([*(lines.pop() if follows else ()), step])
        blocks = []
        for line in lines:
            first = line[0]
            blocks += [tag("p", self.line(first.say)) if first.say else "", self.figure(first.figure)]
            blocks.append(self._step_table(first.table) if first.table else "")
            if worked := ",\u2003".join(filter(None, map(self._worked, line))):
                blocks.append(tag("p", worked, **self._style(f"margin-left: 1em; {_SCROLL}")))
        return "".join(blocks)

    def _step_table(self, table: Table) -> str:
        """Styled as a whole, since a style on each cell would outweigh the rest of the solution."""
        head = tag("tr", *(tag("th", self.line(each), scope="col") for each in table.header))
        body = (
            tag("tr", tag("th", self.line(name), scope="row"), *(tag("td", self.line(c)) for c in cells))
            for name, *cells in table.rows
        )
        style = self._style("border-collapse: collapse; margin: 0 0 1em 1em; text-align: right")
        ruled = style and {"border": "1", "cellpadding": "6"}
        return self._scrolling(tag("table", tag("thead", head), tag("tbody", *body), **style, **ruled))

    def _worked(self, step: Step) -> str:
        # One formula for each side, so that a long line can break at its equals signs.
        sides = [t.Row((*_EQUALS, side)) for side in step.sides]
        chain = [step.lead, *sides] if step.lead else [*step.sides[:1], *sides[1:]]
        if step.equation:
            chain = [
                step.equation,
                *(t.Row((*_GIVES, each)) for each in chain[:1]),
                *chain[1:],
            ]
        return " ".join([_side(side, self.dialect.strict) for side in chain])

    def model_answer(self, item: Item) -> str:
        key = tag("p", tag("strong", "Answer:"), " ", self.line(item.key)) if item.key else ""
        diagram = next((option.figure for option in item.options if option.correct), None)
        rubric = [(line.text, (numeral(round(line.points, 4)),)) for line in item.rubric]
        marking = self._grid([("What earns credit",), ("Points",)], rubric, "left") if rubric else ""
        return key + self.figure(diagram or item.model_figure) + self.table(item.model_table) + marking

    def restated(self, answer: Answer) -> str:
        """The key in the unit in which it was to be typed."""
        key = with_unit(format_number(answer.values[0], 4), answer.units[0])
        return tag("p", self.words(f"That is {key}."))


def letter(option: Option) -> str:
    """In words, since a diagram's own points have letters too."""
    return f"Option {option.label}"


def _delimited(source: str, display: bool) -> str:
    style = r"\displaystyle " if display else ""
    return text(rf"\({style}{source}\)")


@lru_cache(maxsize=1024)  # A side in symbols is the same in every variant.
def _side(side: t.Math, strict: bool) -> str:
    """One side of a line of working, in pieces if it is long."""
    source = latex(side)
    pieces = _pieces(side) if isinstance(side, t.Row) and len(source) > _LONG_FORMULA else None
    if strict:
        return " ".join(mathml(each, display=True) for each in pieces or [side])
    return " ".join([_delimited(each, True) for each in (map(latex, pieces) if pieces else [source])])


def _pieces(side: t.Row) -> list[t.Math]:
    """A long sum or equation cut before each of its signs, where a narrow screen can then break it."""
    pieces: list[list[t.Math]] = [[]]
    for node in _flat(side):
        sign = isinstance(node, t.Operator) and not node.prefix and node.sign in ("+", MINUS, "=", "⇒")
        if sign and any(not isinstance(each, t.Operator) and each != t.Word("") for each in pieces[-1]):
            pieces.append([t.Word("")])  # It keeps the sign's spacing.
        pieces[-1].append(node)
    return [t.Row(tuple(piece)) for piece in pieces]


def _flat(row: t.Row) -> Iterator[t.Math]:
    for node in row.items:
        has_signs = isinstance(node, t.Row) and any(isinstance(each, t.Operator) for each in node.items[1:])
        yield from _flat(node) if isinstance(node, t.Row) and has_signs else (node,)


def part_heading(item: Item) -> str:
    return tag("strong", _prose(f"({item.part_letter})")) if item.part_letter else ""


_QUANTITY = re.compile(r"\d+(?:\.\d+)?")
_BACK_REFERENCE = re.compile(
    r"(?i)(?<!\S)\([a-z]\)|\b(?:previous|preceding|earlier|last) (?:part|question|answer|result)"
    r"|\byour (?:answer|result)|\b(?:about|at|by|for|from|in|of|on|to|under|using|with) th(?:at|is|ese|ose)\b"
    r"|^(?:now|then|next|repeat)\b"
    r"|\b(?:instead|same|there|that (?:stress|load|moment|force|section|value|size))\b"
)


def _is_context(question: Question, earlier: Item, items: Sequence[Item]) -> bool:
    """Whether an earlier prompt may be needed: it brings in a number, or a later one points back."""
    if earlier.is_true_false:
        return False
    asked = [" ".join(map(plain, item.prompt)) for item in items]
    known = set(_QUANTITY.findall(" ".join([*map(plain, question.stem), *asked])))
    brings = set(_QUANTITY.findall(" ".join(map(plain, earlier.prompt)))) - known
    return bool(brings) or any(map(_BACK_REFERENCE.search, asked))
