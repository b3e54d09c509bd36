"""One exported question's code, and its line in the export's record."""

import html
import re
from collections.abc import Collection, Sequence
from itertools import count

from quizgen.exams.codes import code, nth_prefix
from quizgen.exams.record.pooled import CODE_LENGTH
from quizgen.exams.record.write import to_line, variant_record
from quizgen.exams.variant import Variant
from quizgen.export.content import Html
from quizgen.formulas.follow_through import sources
from quizgen.immutable import replace
from quizgen.questions.question import Item, Question
from quizgen.text.plain import plain


def question_code(
    salt: str, slot: int, question: Question, items: Sequence[Item], taken: Collection[str]
) -> str:
    """It comes from what a student sees, so it says nothing of the key, and changes if the question does.

    Its first characters stand for the exam's `slot`, so `taken` need hold only that one's codes.
    """
    seen = [plain(line) for line in (*question.stem, *(line for item in items for line in item.prompt))]
    seen += [option.text for item in items for option in item.options]
    prefix = nth_prefix(slot, salt)
    codes = (prefix + code(CODE_LENGTH - len(prefix), salt, question.fingerprint, seen, n) for n in count())
    return next(each for each in codes if each not in taken)


def entry_line(
    code: str, question: Question, items: Sequence[Item], *, scale: float, gaps: bool, posed: Html
) -> str:
    """The record of these items alone, with `scale` times their points, and as `posed` wrote them."""
    numbers = {item.number for item in items}

    def alone(item: Item) -> Item:
        follows = all(number in numbers for number, _ in sources(item.follow))
        rubric = tuple(replace(line, points=line.points * scale) for line in item.rubric)
        points = round(item.points * scale, 9)
        return replace(item, points=points, rubric=rubric, follow=item.follow if follows else None)

    record = variant_record(Variant(code, None, (replace(question, items=tuple(map(alone, items))),)))
    for item in record["items"]:
        if unit := posed.typed_in.get(item["number"]):
            item["typed_in"] = unit
        for option in item["options"]:
            if shown := posed.shown.get((item["number"], option["label"])):
                option["shown"] = _text(shown)
    return to_line(record | {"gaps": gaps})


def _text(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))
