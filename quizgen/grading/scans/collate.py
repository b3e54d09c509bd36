"""Putting pages together into students' sheets, and accounting for those that fit none."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from quizgen.exams.record.sheets import PrintedSheet
from quizgen.grading.scans.booklets import question_pages, with_other_questions, without_a_sheet
from quizgen.grading.scans.files import Page
from quizgen.grading.scans.page import PageReading
from quizgen.grading.scans.pictures import PagePictures
from quizgen.grading.scans.result import STUDENT_ID, Doubt, ScannedSheet, ScanResult

Faults = list[tuple[PageReading, str]]  # pages that are set aside, each with the reason

_BLANK = "The page is blank. If it is the back of a sheet that was fed face down, scan the front."


@dataclass
class _Pile:
    """One student's pages of one variant: every copy of each, by page number."""

    printed: PrintedSheet
    student: str
    copies: dict[int, list[PageReading]] = field(default_factory=lambda: defaultdict(list))


def collate(printed: Mapping[str, PrintedSheet], readings: Sequence[PageReading]) -> ScanResult:
    readings = _without_ghosts(readings)
    backs = _blank_backs(readings)
    # With no answer sheet at all, the wrong pages were scanned, and a person should see them.
    uncoded = {each.page for each in readings if each.typeset} if any(r.code for r in readings) else set()
    settled = backs | uncoded | {each.page for each in readings if each.code or each.question}
    faults = [(each, each.fault or _BLANK) for each in readings if each.page not in settled]
    sheets = []
    for pile in _piles(printed, [each for each in readings if each.code], faults):
        pages = [reading for copies in pile.copies.values() for reading in copies]
        if all(reading.unmarked for reading in pages):
            whose = f"student {pile.student}" if pile.student else f"variant {pile.printed.variant}"
            reason = f"The sheet of {whose} shows no marks: it was not used, or the scan lost light pencil."
            faults += [(reading, reason) for reading in pages]
        else:
            sheets.append(_sheet(pile, faults))
    sheets, students = with_other_questions(printed, _batches(readings), sheets)
    questions = [
        replace(page, student_id=page.student_id or students.get(page.source, ""))
        for page in question_pages(printed, readings, sheets)
    ]
    lone = without_a_sheet([page for page in questions if page.source not in students], readings)
    faults += [(each, lone[each.page.source]) for each in readings if each.page.source in lone]
    order = {reading.page: position for position, reading in enumerate(readings)}
    faults.sort(key=lambda fault: order[fault[0].page])
    pictures = PagePictures()
    rejected = tuple(Doubt(each.page.source, "", reason, pictures(each.page)) for each, reason in faults)
    blank = tuple(each.page.source for each in readings if each.page in backs)
    return ScanResult(
        _flag_shared_ids(sheets),
        rejected,
        len(readings),
        blank,
        tuple(page for page in questions if page.source not in lone),
        tuple(each.page.source for each in readings if each.page in uncoded),
        tuple(page for page in questions if page.source in lone),
    )


def _without_ghosts(readings: Sequence[PageReading]) -> list[PageReading]:
    """A page that mirrors the one beside it is that one's back, however darkly it shows through."""

    def is_ghost(position: int, reading: PageReading) -> bool:
        beside = readings[max(position - 1, 0) : position + 2]
        near = [each for each in beside if each.page.path == reading.page.path]
        return reading.mirrored and any(each.code == reading.code and not each.mirrored for each in near)

    return [PageReading(each.page) if is_ghost(n, each) else each for n, each in enumerate(readings)]


def _batches(readings: Sequence[PageReading]) -> list[list[PageReading]]:
    """The pages of each file, or of each folder where a scanner saves every side as a file of its own."""
    lengths = Counter(each.page.path for each in readings)
    batch = {path: path if length > 1 else path.parent for path, length in lengths.items()}
    return [list(group) for _, group in groupby(readings, key=lambda each: batch[each.page.path])]


def _blank_backs(readings: Sequence[PageReading]) -> set[Page]:
    """The blank pages of double-sided scans. Any other blank page may be a sheet that was fed face down."""
    backs: set[Page] = set()
    for pages in _batches(readings):
        leaves = list(zip(pages[::2], pages[1::2], strict=False))
        if len(pages) % 2 == 0 and sum(not _one_leaf(*leaf) for leaf in leaves) <= 0.1 * len(leaves):
            used = [leaf for leaf in leaves if not all(side.blank for side in leaf)]
            backs |= {side.page for leaf in used for side in leaf if side.blank}
    return backs


def _one_leaf(front: PageReading, back: PageReading) -> bool:
    """Whether these could be the two sides of one piece of paper."""
    if front.code and back.code:
        return front.code.variant == back.code.variant and front.code.page != back.code.page
    return front.blank or back.blank or not (front.code or back.code)


def _piles(
    printed: Mapping[str, PrintedSheet], readings: Sequence[PageReading], faults: Faults
) -> list[_Pile]:
    """The sheets' pages, by student. Those that fit nobody's pile are added to `faults`."""
    codes = [reading.code for reading in readings if reading.code]
    piles: dict[tuple[str, str | int], _Pile] = {}
    pile_at: dict[int, _Pile] = {}  # by position in the scan
    for position, (reading, code) in enumerate(zip(readings, codes, strict=True)):
        sheet = printed[code.variant]
        student = sheet.student_id or reading.answers[STUDENT_ID]
        if not sheet.student_id and student.startswith("?"):
            student = ""
        if student or code.page == 1:
            pile_at[position] = piles.setdefault((code.variant, student or position), _Pile(sheet, student))
            pile_at[position].copies[code.page].append(reading)

    # Students may share a variant, so for a page without an id, the order of the scan is only a hint.
    copies = Counter(codes)
    owners = Counter(variant for variant, _ in piles)
    for position, (reading, code) in enumerate(zip(readings, codes, strict=True)):
        if position in pile_at:
            continue
        pile = pile_at.get(position - 1)
        if not pile or pile.printed.variant != code.variant or code.page in pile.copies:
            reason = f"Page {code.page} of variant {code.variant} has no clear student id to match it by."
            faults.append((reading, f"{reason} {_summary(reading)}"))
            continue
        alone = copies[code] == owners[code.variant] == 1 and reading.answers[STUDENT_ID] == "?"
        doubts = tuple(doubt for doubt in reading.doubts if doubt.item != STUDENT_ID)
        reading = replace(reading, doubts=doubts)
        pile.copies[code.page].append(reading if alone else _unconfirmed(reading))
        pile_at[position] = pile
    return list(piles.values())


def _unconfirmed(reading: PageReading) -> PageReading:
    """The page with each of its answers in doubt, as it may be another student's."""
    reason = "Its page has no clear student id, and is matched only by its place in the scan. Check the name."
    sure = [item for item, text in reading.answers.items() if not text.startswith("?")]
    return replace(
        reading,
        answers=reading.answers | {item: f"?{reading.answers[item]}" for item in sure},
        doubts=(*reading.doubts, *(Doubt(reading.page.source, item, reason) for item in sure)),
    )


def _summary(reading: PageReading) -> str:
    """What was read on a page that is set aside, for entering by hand."""
    answers = ", ".join(f"{item} = {text or 'blank'}" for item, text in reading.answers.items())
    return f"It reads: {answers}."


def _sheet(pile: _Pile, faults: Faults) -> ScannedSheet:
    """The pile's sheet. Its surplus pages are added to `faults`."""
    answers = dict.fromkeys(pile.printed.items, "?")
    unread = set(answers)
    sources: list[str] = []
    pictures = []
    doubts: list[Doubt] = []
    for number in sorted(pile.copies):
        kept, *others = sorted(pile.copies[number], key=lambda each: (each.unmarked, len(each.doubts)))
        source = kept.page.source
        sources.append(source)
        pictures += [kept.picture] if kept.picture else []
        doubts += kept.doubts
        answers |= {item: text for item, text in kept.answers.items() if item != STUDENT_ID}
        unread -= kept.answers.keys()
        for other in others:
            clashes = [item for item, text in kept.answers.items() if _clash(text, other.answers[item])]
            if other.unmarked:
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
        count = pile.printed.layout["sheet"]["pages"]
        missing = [str(n) for n in range(1, count + 1) if n not in pile.copies]
        pages = f"Page {missing[0]} is" if len(missing) == 1 else f"Pages {', '.join(missing)} are"
        items = ", ".join(item for item in answers if item in unread)
        doubts.append(Doubt(sources[0], "", f"{pages} missing from this sheet, with items {items}."))
    name = pile.copies[min(pile.copies)][0].name_line
    return ScannedSheet(
        pile.printed.variant, pile.student, answers, tuple(sources), tuple(doubts), tuple(pictures), name
    )


def _clash(one: str, other: str) -> bool:
    return one != other and not one.startswith("?") and not other.startswith("?")


def _flag_shared_ids(sheets: Sequence[ScannedSheet]) -> tuple[ScannedSheet, ...]:
    counts = Counter(sheet.student_id for sheet in sheets if sheet.student_id)

    def flagged(sheet: ScannedSheet) -> ScannedSheet:
        reason = f"The id {sheet.student_id} is on sheets of {counts[sheet.student_id]} different variants."
        return replace(sheet, doubts=(*sheet.doubts, Doubt(sheet.sources[0], STUDENT_ID, reason)))

    return tuple(flagged(sheet) if counts[sheet.student_id] > 1 else sheet for sheet in sheets)
