"""A question as Moodle holds it, from which both its XML format and its backup are written."""

import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, field
from fractions import Fraction
from typing import Any, ClassVar, assert_never

from quizgen.export.content import Dialect
from quizgen.export.credit import option_credit, scored_ranges, value_credit
from quizgen.export.formats.moodle_cloze import Choice, gap_source, without_gaps
from quizgen.export.markup import tag, text
from quizgen.export.number_ranges import numeral, shown_key
from quizgen.export.pools import Draft
from quizgen.immutable import immutable, replace
from quizgen.questions.question import Item
from quizgen.render.items import has_diagram_options

DIALECT = Dialect("@@PLUGINFILE@@/", ".svg")
# Outside a cloze gap, any other percentage makes Moodle refuse the whole file.
_PERCENTAGES = (
    *(100, 90, 83.33333, 80, 75, 70, 66.66667, 60, 50, 40, 33.33333, 30, 25, 20),
    *(16.66667, 14.28571, 12.5, 11.11111, 10, 5, 0),
)
RESULTS_STEP = (
    "Afterwards, open the quiz's Results > Responses, tick 'question text' and 'right answer', press "
    "'Show report' and download it. For essays, mark them and download Results > Grades too."
)
# A gap's buttons stand in a column. A dropdown would show no maths, and feedback would squash a row.
_COLUMN = 1


@immutable
class MoodleQuestion:
    """Texts are HTML. That of a cloze question has {#1} for its first gap, whose own text is its source."""

    ESSAY: ClassVar[dict[str, Any]] = {
        "responseformat": "editorfilepicker",
        "responserequired": 0,
        "responsefieldlines": 15,
        "attachments": 3,
        "attachmentsrequired": 0,
    }

    kind: str  # Moodle's name for its type
    text: str
    choices: Sequence[Choice] = ()
    gaps: Sequence["MoodleQuestion"] = ()
    mark: str = "1"
    single: bool = True  # whether only one option can be chosen
    numbering: str = "none"
    layout: int = 0
    for_marker: str = ""
    template: str = ""
    name: str = ""
    ident: str = ""
    solution: str = ""
    images: Mapping[str, str] = field(default_factory=dict)  # SVG, by file name

    @property
    def penalty(self) -> str:
        return {"essay": "0", "truefalse": "1"}.get(self.kind, "0.3333333")

    def images_in(self, html: str) -> Iterator[tuple[str, bytes]]:
        return ((name, svg.encode()) for name, svg in self.images.items() if name in html)

    def to_json(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def from_json(cls, line: str) -> "MoodleQuestion":
        return json.loads(line, object_hook=_rebuilt)  # type: ignore[no-any-return]


def _rebuilt(values: dict[str, Any]) -> object:
    return (
        MoodleQuestion(**values) if "kind" in values else Choice(**values) if "credit" in values else values
    )


def percentage(credit: float) -> str | None:
    """The credit as Moodle lists it, if it does."""
    listed = next((each for each in _PERCENTAGES if abs(abs(credit) * 100 - each) < 1e-5), None)
    return None if listed is None else f"{'-' if credit < 0 else ''}{listed}"


def short_name(name: str, longest: int = 200) -> str:
    """A name as HTML, which Moodle would cut at a bare <, and short enough for its database."""
    name = " ".join(name.split())
    while len(text(name)) > longest:
        name = name[: min(len(name) - 1, longest)]
    return text(name)


def is_cloze(draft: Draft) -> bool:
    """It is if it has several parts, or if the scoring asks for credit that its own type cannot give."""
    item = draft.items[0]
    if len(draft.items) > 1 or (item.is_true_false and draft.scoring.negative):
        return True
    credits = [option_credit(item, option, draft.scoring) for option in item.options]
    credits += [value_credit(draft.question, wrong, draft.scoring) for wrong in item.wrong_values]
    return None in map(percentage, credits)


def moodle_question(draft: Draft, *, true_false: bool = True) -> MoodleQuestion:
    """Without `true_false`, a statement is a choice of True and False."""
    question = _cloze(draft) if is_cloze(draft) else _single(draft, true_false)
    solution = draft.html.solution(draft.question, draft.items)
    images = {name: figure.svg for name, figure in draft.html.figures.items()}
    name = short_name(draft.name)
    gaps = [replace(gap, name=name) for gap in question.gaps]
    return replace(question, name=name, ident=draft.ident, solution=solution, images=images, gaps=gaps)


def _single(draft: Draft, true_false: bool) -> MoodleQuestion:
    item, html = draft.items[0], draft.html
    body = html.stem(draft.question, draft.items) + html.prompt(item, labelled=False)
    question = MoodleQuestion("multichoice", body, mark=numeral(round(item.points, 7)))
    match item.answered_by:
        case "option" | "selection":
            single = item.answered_by == "option"
            kind = "truefalse" if item.is_true_false and true_false else "multichoice"
            numbering = "none" if item.is_true_false or has_diagram_options(item) else "ABCD"
            body += "" if single else html.how_to_select()
            choices = _options(draft, item, in_gap=False)
            return replace(
                question, kind=kind, text=body, choices=choices, single=single, numbering=numbering
            )
        case "number":
            anything_else = Choice("*", 0.0, "", "0")  # The first answer that matches wins.
            choices = [*_numbers(draft, item, in_gap=False), anything_else]
            return replace(
                question, kind="numerical", text=body + html.how_to_type(item.answer), choices=choices
            )
        case "marker":
            draft.notes.append(
                "An open part is an essay that you mark, with its rubric and model answer to hand."
            )
            body += html.drawing_task(item, draft.notes)
            body += tag("p", tag("em", "Fill in the table in the answer box.")) if item.blank_table else ""
            answer, template = html.model_answer(item), html.editable_table(item.blank_table)
            return replace(question, kind="essay", text=body, for_marker=answer, template=template)
        case _:
            assert_never(item.answered_by)


def _options(draft: Draft, item: Item, *, in_gap: bool) -> list[Choice]:
    html = draft.html
    return [
        Choice(
            html.offered(item, option, figure=not in_gap),
            option_credit(item, option, draft.scoring),
            html.feedback(option, maths=not in_gap),  # A gap's pops up after the page has been typeset.
        )
        for option in item.options
    ]


def _numbers(draft: Draft, item: Item, *, in_gap: bool) -> list[Choice]:
    """Moodle shows the first right answer as the key, so a rounded one goes before the key's range."""
    choices = [Choice(shown_key(item.answer), 1.0, "", "0")]
    for span, credit, wrong in scored_ranges(draft.question, item, draft.scoring):
        feedback = draft.html.feedback(wrong, maths=not in_gap)
        choices.append(Choice(numeral(span.centre), credit, feedback, numeral(span.margin)))
    return choices


def weights(points: Sequence[float]) -> list[int]:
    """Whole numbers in the ratio of `points`, which a gap's weight must be.

    >>> weights([2, 4]), weights([0.5, 1.25]), weights([1 / 3] * 3)
    ([2, 4], [2, 5], [1, 1, 1])
    """
    if all(abs(each - round(each)) < 1e-9 and each > 0.5 for each in points):
        return [round(each) for each in points]
    exact = [Fraction(each / max(points)).limit_denominator(10_000) for each in points]
    scale = math.lcm(*(each.denominator for each in exact))
    return [max(1, round(each * min(scale, 10_000))) for each in exact]


def _cloze(draft: Draft) -> MoodleQuestion:
    html, labelled = draft.html, len(draft.items) > 1
    shares = weights([item.points for item in draft.items])
    if not labelled:
        draft.notes.append("Written as a cloze question, the one type that can give the exam's part marks.")
    if abs(sum(shares) - draft.points) > 1e-6:
        draft.notes.append(
            "Cloze gaps weigh whole numbers, so the parts' points are scaled in proportion. "
            "The question's maximum mark in the quiz restores them."
        )
    blocks, gaps = [without_gaps(html.stem(draft.question, draft.items))], []
    for place, (item, weight) in enumerate(zip(draft.items, shares, strict=True), 1):
        shown, gap = _gap(draft, item, f"{{#{place}}}")
        blocks += [without_gaps(html.prompt(item, labelled=labelled)), shown]
        gaps.append(replace(gap, mark=str(weight), text=gap_source(weight, gap.text, gap.choices)))
    return MoodleQuestion("multianswer", "".join(blocks), gaps=gaps, mark=str(sum(shares)))


def _gap(draft: Draft, item: Item, place: str) -> tuple[str, MoodleQuestion]:
    """The HTML round `place`, and the gap, whose text is so far only its type."""
    html = draft.html
    match item.answered_by:
        case "option" | "selection":
            single, diagrams = item.answered_by == "option", has_diagram_options(item)
            before = without_gaps(html.lettered(item)) if diagrams else "" if single else html.how_to_select()
            if diagrams:
                draft.notes.append(
                    "A cloze gap cannot hold images. The diagrams are lettered in the text, "
                    "and the gap takes a letter."
                )
            kind = "MCV" if single else "MULTIRESPONSE"
            choices = _options(draft, item, in_gap=True)
            gap = MoodleQuestion("multichoice", kind, choices, single=single, layout=_COLUMN)
            return before + tag("div", place, style="margin-bottom: 1em"), gap
        case "number":
            shown = tag("p", place, " ", html.words(item.answer.units[0])) + html.how_to_type(item.answer)
            return shown, MoodleQuestion("numerical", "NUMERICAL", _numbers(draft, item, in_gap=True))
        case "marker":
            raise ValueError("a cloze gap cannot hold an essay")
        case _:
            assert_never(item.answered_by)


def with_sources(question: MoodleQuestion) -> str:
    """A cloze question's text, with each gap written out in its place."""
    return re.sub(r"\{#(\d+)\}", lambda match: question.gaps[int(match[1]) - 1].text, question.text)
