"""Putting pages together into students' sheets, and accounting for those that fit none."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from quizgen.grading.scans.images import Page
from quizgen.grading.scans.page import PageReading
from quizgen.grading.scans.result import STUDENT_ID, Doubt, ScannedSheet, ScanResult

Pictures = Callable[[Page], bytes | None]


@dataclass
class _Pile:
    """One student's pages of one variant: every copy of each, by page number."""

    variant: Mapping[str, Any]
    student: str
    copies: dict[int, list[PageReading]] = field(default_factory=lambda: defaultdict(list))


def collate(record: Mapping[str, Any], readings: Sequence[PageReading], pictures: Pictures) -> ScanResult:
    variants = {variant["id"]: variant for variant in record["variants"]}
    piles: dict[tuple[str, str | int], _Pile] = {}
    faults: list[tuple[PageReading, str]] = []
    for position, reading in enumerate(readings):
        if reading.fault:
            faults.append((reading, reading.fault))
        if not reading.code:
            continue
        variant, number = variants[reading.code.variant], reading.code.page
        student = variant["student_id"] or reading.answers[STUDENT_ID]
        if not variant["student_id"] and student.startswith("?"):
            student = ""
        # Students may share a variant, so only the id ties pages together; their order proves nothing.
        if not student and number > 1:
            reason = f"Page {number} of variant {variant['id']} has no clear student id to match it by."
            faults.append((reading, f"{reason} {_summary(reading)}"))
            continue
        pile = piles.setdefault((variant["id"], student or position), _Pile(variant, student))
        pile.copies[number].append(reading)

    sheets = []
    for pile in piles.values():
        pages = [reading for copies in pile.copies.values() for reading in copies]
        if all(map(_unmarked, pages)):
            whose = f"student {pile.student}" if pile.student else f"variant {pile.variant['id']}"
            reason = f"The sheet of {whose} shows no marks: it was not used, or the scan lost light pencil."
            faults += [(reading, reason) for reading in pages]
        else:
            sheets.append(_sheet(pile, faults))
    order = {id(reading): position for position, reading in enumerate(readings)}
    faults.sort(key=lambda fault: order[id(fault[0])])
    rejected = tuple(Doubt(each.page.source, "", reason, pictures(each.page)) for each, reason in faults)
    blank = tuple(each.page.source for each in readings if not each.code and not each.fault)
    return ScanResult(_flag_shared_ids(sheets), rejected, len(readings), blank)


def _unmarked(reading: PageReading) -> bool:
    return all(answer == ("?" if item == STUDENT_ID else "") for item, answer in reading.answers.items())


def _summary(reading: PageReading) -> str:
    """What was read on a page that is set aside, for entering by hand."""
    return (
        "It reads: "
        + ", ".join(f"{item} = {text or 'blank'}" for item, text in reading.answers.items())
        + "."
    )


def _sheet(pile: _Pile, faults: list[tuple[PageReading, str]]) -> ScannedSheet:
    """The pile's sheet. Its surplus pages are added to `faults`."""
    answers = {item["number"]: "?" for item in pile.variant["items"]}
    unread = set(answers)
    sources: list[str] = []
    doubts: list[Doubt] = []
    for number in sorted(pile.copies):
        kept, *others = sorted(pile.copies[number], key=lambda each: (_unmarked(each), len(each.doubts)))
        source = kept.page.source
        sources.append(source)
        doubts += kept.doubts
        answers |= {item: text for item, text in kept.answers.items() if item != STUDENT_ID}
        unread -= kept.answers.keys()
        for other in others:
            clashes = [item for item, text in kept.answers.items() if _clash(text, other.answers[item])]
            if _unmarked(other):
                faults.append((other, f"An unmarked copy of {source}. It is not counted."))
            elif not clashes:
                faults.append((other, f"Scanned twice: the same page as {source}, and counted once."))
            else:
                reason = f"Student {pile.student} has another sheet with different answers, {source}."
                faults.append((other, f"{reason} {_summary(other)}"))
                for item in clashes:
                    both = f"{kept.answers[item] or 'blank'}/{other.answers[item] or 'blank'}"
                    answers[item] = f"?{both}"
                    doubts.append(Doubt(source, item, f"A second sheet, {other.page.source}, differs here."))
    if unread:
        missing = [str(n) for n in range(1, pile.variant["sheet"]["pages"] + 1) if n not in pile.copies]
        pages = f"Page {missing[0]} is" if len(missing) == 1 else f"Pages {', '.join(missing)} are"
        items = ", ".join(item for item in answers if item in unread)
        doubts.append(Doubt(sources[0], "", f"{pages} missing from this sheet, with items {items}."))
    return ScannedSheet(pile.variant["id"], pile.student, answers, tuple(sources), tuple(doubts))


def _clash(one: str, other: str) -> bool:
    return one != other and not one.startswith("?") and not other.startswith("?")


def _flag_shared_ids(sheets: Sequence[ScannedSheet]) -> tuple[ScannedSheet, ...]:
    counts = Counter(sheet.student_id for sheet in sheets if sheet.student_id)

    def flagged(sheet: ScannedSheet) -> ScannedSheet:
        reason = f"The id {sheet.student_id} is on sheets of {counts[sheet.student_id]} different variants."
        return replace(sheet, doubts=(*sheet.doubts, Doubt(sheet.sources[0], STUDENT_ID, reason)))

    return tuple(flagged(sheet) if counts[sheet.student_id] > 1 else sheet for sheet in sheets)
