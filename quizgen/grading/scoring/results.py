"""From responses to a result for each student, and the list of what a person must decide."""

import difflib
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from quizgen.exams.record.model import Paper
from quizgen.exams.roster import rounded_id
from quizgen.exams.variant import Scoring, Student
from quizgen.grading.class_list import ABSENT, CONFIRMED, ClassList, completed
from quizgen.grading.responses.response import (
    LMS_MARK,
    ON_ROSTER,
    UNMAPPED,
    UNREAD,
    Response,
    Review,
)
from quizgen.grading.scans.result import SheetPicture
from quizgen.grading.scoring.corrections import Adjustment, Corrections
from quizgen.grading.scoring.entries import Entry, combined, item_reviews, on_one_paper, row_reviews
from quizgen.grading.scoring.identity import Identities
from quizgen.grading.scoring.other_variant import OtherVariants
from quizgen.grading.scoring.paper import Outcome, score_paper
from quizgen.yamlfiles.places import error

_CONFIRM_ABSENT = f"add a row with the id, and '{ABSENT}' as its variant"
_UNSETTLED_ATTEMPT = (
    "Settle it in the LMS and download again. Or write the attempt's question codes as its variant, without "
    f"the ?, and its answers. For no score, write '{ABSENT}' as its variant."
)
_CHANGED_MARK_FIX = (
    f"Carry it over with 'adjust' in a corrections file. To keep ours, end the variant with {CONFIRMED}"
)
_UNREAD_FIX = (
    "Write its id, variant and answers in its row. If it is no answer sheet, or is now graded from another "
    "scan, delete the row."
)


@dataclass(frozen=True, slots=True)
class Result:
    """One student's grade. A provisional score leaves out whatever awaits review."""

    student: Student
    status: Literal["final", "provisional", "not graded", "absent"]
    variant: str = ""
    paper: Paper | None = None  # None unless it was scored
    outcomes: tuple[Outcome, ...] = ()
    adjustments: tuple[Adjustment, ...] = ()
    score: float | None = None
    max_score: float | None = None
    pictures: tuple[SheetPicture, ...] = ()  # of its scanned pages

    @property
    def percent(self) -> float | None:
        return 100 * self.score / self.max_score if self.score is not None and self.max_score else None

    @property
    def pending(self) -> float:
        """The points of the items that await review."""
        return sum(outcome.possible for outcome in self.outcomes if outcome.status == "review")


def assess(
    responses: Sequence[Response],
    line: Callable[[int], int | None],
    people: ClassList,
    scoring: Scoring,
    corrections: Corrections,
) -> tuple[list[Result], list[Review]]:
    """A result for everyone who responded or was expected to. `line` places a response in responses.csv."""
    groups: dict[str | int, list[Entry]] = {}
    pages = []
    for index, response in enumerate(responses):
        known, paper = people.identify(response.student, response.variant)
        student = response.student
        if known:
            student = known if known.name and known.email else completed(known, student)
        entry = Entry(response, line(index), student, known is not None, paper)
        if response.unread:
            doubt = entry.doubt(UNREAD)
            reason = doubt.reason if doubt else f"A scanned page was not read: {response.source}."
            pages.append(replace(entry.review(reason, _UNREAD_FIX, "", doubt), variant=""))
            continue
        groups.setdefault(student.id.casefold() if _has_id(student) else index, []).append(entry)

    papers = [(e.response.student, e.student if e.listed else None) for each in groups.values() for e in each]
    grader = _Grader(people, scoring, corrections, Identities(people, papers), _alone(groups.values()))
    results = [grader.result(entries) for entries in groups.values()]
    for listing in people.expected:
        student = listing.student
        if student.id.casefold() not in groups:
            paper = people.assigned.get(student.id)
            results.append(Result(student, "absent", paper.id if paper else ""))
            if student.id not in corrections.absent:
                reason = "Absent: on the class list, but no response was found."
                fix = f"Find the missing sheet, or {_CONFIRM_ABSENT}."
                grader.reviews.append(
                    Review(reason, fix, listing.file, listing.row, student, results[-1].variant)
                )
    corrections.check_absent({result.student.id for result in results})
    return _adjusted(results, corrections, people), pages + grader.reviews


def _alone(groups: Iterable[list[Entry]]) -> dict[str, dict[str, str]]:
    """The answers on each variant that only one student has."""
    found: dict[str, list[dict[str, str]]] = {}
    for entry in (on_one_paper(entries)[0] for entries in groups):
        if entry.paper:
            found.setdefault(entry.paper.id, []).append(entry.response.answers)
    return {variant: answers[0] for variant, answers in found.items() if len(answers) == 1}


def _has_id(student: Student) -> bool:
    return bool(student.id) and not (set(student.id) & set("?*") or rounded_id(student.id))


def _total(outcomes: Sequence[Outcome], extra: float = 0.0) -> float:
    """Penalties never take a paper below zero, and nor does an adjustment."""
    return round(max(0.0, max(0.0, math.fsum(outcome.points for outcome in outcomes)) + extra), 4)


def _maximum(outcomes: Sequence[Outcome]) -> float:
    return round(math.fsum(outcome.toward_maximum for outcome in outcomes), 4)


def _adjusted(results: list[Result], corrections: Corrections, people: ClassList) -> list[Result]:
    places = {
        result.student.id.casefold(): index for index, result in enumerate(results) if result.student.id
    }
    made = {index: list(corrections.for_all) for index, result in enumerate(results) if result.paper}
    for adjustment in corrections.adjustments:
        student = people.find(Student(adjustment.student)) or Student(adjustment.student)
        index = places.get(student.id.casefold())
        if index is None or results[index].status == "absent":
            raise error(adjustment.student, f"no student '{adjustment.student}' sat the exam. Check the id.")
        if index not in made:
            fix = "Grade without this entry, settle their review, and then put it back."
            raise error(adjustment.student, f"'{adjustment.student}' is not graded, so has no score. {fix}")
        made[index].append(adjustment)
    for index, own in made.items():
        if own:
            score = _total(results[index].outcomes, sum(each.points for each in own))
            results[index] = replace(results[index], adjustments=tuple(own), score=score)
    return results


class _Grader:
    """Gives each student a result, and gathers in `reviews` whatever a person must decide."""

    def __init__(
        self,
        people: ClassList,
        scoring: Scoring,
        corrections: Corrections,
        identities: Identities,
        alone: Mapping[str, Mapping[str, str]],
    ) -> None:
        self.people, self.scoring, self.identities = people, scoring, identities
        self.others = OtherVariants(people.record.variants, self._score, alone)
        self.rulings, self.absent = corrections.rulings, corrections.absent
        adjusted = (
            people.find(Student(each.student)) or Student(each.student) for each in corrections.adjustments
        )
        self.adjusted = {student.id.casefold() for student in adjusted}
        self.reviews: list[Review] = []

    def _score(self, paper: Paper, answers: Mapping[str, str]) -> tuple[Outcome, ...]:
        return score_paper(paper, answers, self.scoring, self.rulings)

    def result(self, entries: list[Entry]) -> Result:
        """The result of all the responses that bear one id."""
        entries = on_one_paper(entries)
        entry, before = entries[0], len(self.reviews)
        student, written = entry.student, entry.response.variant
        answers = entry.response.answers if len(entries) == 1 else combined(entries)
        if answers is None:
            self.reviews += [self._duplicate_review(each, entries) for each in entries]
            return Result(student, "not graded", written)
        excused = written.lower() == ABSENT or student.id in self.absent
        if all(each.empty for each in entries) and (excused or not written):
            if not excused:
                reason = "Absent: the row has no variant and no answers."
                self.reviews.append(entry.review(reason, f"Write '{ABSENT}' as its variant to confirm that."))
            return Result(student, "absent")
        self.reviews += self._id_reviews(entry)
        for each in entries:
            if reason := self._name_doubt(each):
                self.reviews.append(each.review(reason, "Correct the id, or else the name.", "student_id"))
        if excused:
            reason = "The student is marked absent, but has answers."
            self.reviews.append(
                entry.review(reason, "Write the variant and drop the absence, or empty the answers.")
            )
            return Result(student, "not graded", written)
        if review := self._variant_review(entry):
            self.reviews.append(review)
            return Result(student, "not graded", written)
        assert entry.paper is not None
        outcomes = self._score(entry.paper, answers)
        if not any(each.response.variant.endswith(CONFIRMED) for each in entries):
            self.reviews += self._answer_reviews(entry, outcomes)
            self.reviews += self._bubbled_id_reviews(entry)
            self.reviews += self._account_reviews(entries)
        self.reviews += item_reviews(entry, outcomes)
        for each in entries:
            self.reviews += row_reviews(each, alone=len(entries) == 1)
        if UNMAPPED in answers.values() and not any(outcome.settled for outcome in outcomes):
            return Result(student, "not graded", entry.paper.id)
        most = _maximum(outcomes)
        status: Literal["final", "provisional"] = "final" if len(self.reviews) == before else "provisional"
        result = Result(student, status, entry.paper.id, entry.paper, outcomes, (), _total(outcomes), most)
        return replace(result, pictures=tuple(page for each in entries for page in each.response.pictures))

    def _name_doubt(self, entry: Entry) -> str:
        return (
            self.identities.disagreement(entry.response.student.name, entry.student) if entry.listed else ""
        )

    def _answer_reviews(self, entry: Entry, outcomes: Sequence[Outcome]) -> Iterator[Review]:
        assert entry.paper is not None
        if entry.paper.entries:  # An LMS knows which questions it drew.
            if (doubt := entry.doubt(LMS_MARK)) and entry.student.id.casefold() not in self.adjusted:
                yield entry.review(doubt.reason, _CHANGED_MARK_FIX)
        elif better := self.others.better(entry.paper, outcomes):
            other, theirs = better
            mine, alike = (f"{_total(each):g} of {_maximum(each):g}" for each in (outcomes, theirs))
            reason = (
                f"The answers fit another variant: {mine} on {entry.paper.id}, but {alike} on {other.id}."
            )
            fix = f"See the student's paper. Write {other.id}, or confirm with {entry.paper.id}{CONFIRMED}"
            yield entry.review(reason, fix, "variant")

    def _bubbled_id_reviews(self, entry: Entry) -> Iterator[Review]:
        assert entry.paper is not None
        unnamed = entry.response.bubbled_id and entry.listed and not entry.paper.student_id
        if unnamed and (reason := self.identities.bubbling_doubt(entry.student, self.absent)):
            fix = f"See the sheet's name line. Correct the id, or confirm it with {entry.paper.id}{CONFIRMED}"
            yield entry.review(reason, fix, "student_id")

    def _account_reviews(self, entries: list[Entry]) -> Iterator[Review]:
        for each in entries:
            if each.listed and (reason := self.identities.other_account(each.response.student, each.student)):
                fix = f"Correct the id, or confirm it with {CONFIRMED} after the variant."
                yield each.review(reason, fix, "student_id")

    def _duplicate_review(self, entry: Entry, entries: list[Entry]) -> Review:
        others = [each.response for each in entries[:6] if each is not entry]
        places = "; ".join(f"{other.file}, row {other.row}" if other.row else other.file for other in others)
        reason = f"Duplicate student: the same id is also in {places}."
        if entry.paper:
            outcomes = self._score(entry.paper, entry.response.answers)
            reason += f" This one would score {_total(outcomes):g}."
        hint = self._name_doubt(entry) or self.identities.suggestion(entry.response.student).strip()
        return entry.review(
            f"{reason} {hint}".strip(), "Delete the row that does not count, or correct its id."
        )

    def _id_reviews(self, entry: Entry) -> Iterator[Review]:
        doubt = entry.doubt("student_id")
        if earlier := entry.doubt(ON_ROSTER):
            yield entry.review(earlier.reason, "Grade with --roster again, which raised this.", "student_id")
        elif not _has_id(entry.student):
            reason = doubt.reason if doubt else "The student id is missing, unreadable or rounded."
            reason += self.identities.suggestion(entry.response.student)
            yield entry.review(reason, "Write the student's id.", "student_id", doubt)
        elif not entry.listed and (why := self.people.why_left_out(entry.student)):
            reason = f"This id was left out of the class as staff or dropped: the roster says '{why}'."
            yield entry.review(reason, "Delete the row, or correct the id or the roster.", "student_id")
        elif self.people.expected and not entry.listed:
            reason = "Unknown student: this id is not on the class list."
            reason += self.identities.suggestion(entry.response.student)
            fix = (
                "Correct the id, or grade with a --roster that has it. For staff or a leaver, delete the row."
            )
            yield entry.review(reason, fix, "student_id", doubt)

    def _variant_review(self, entry: Entry) -> Review | None:
        written, paper = entry.response.variant, entry.paper
        assigned = self.people.assigned.get(entry.student.id)
        if written.startswith("?") and (doubt := entry.doubt("variant")):
            fix = "Write the code that is printed on the question paper that the student answered."
            fix = _UNSETTLED_ATTEMPT if self.people.record.export else fix
            return entry.review(doubt.reason, fix, "variant", doubt)
        if paper is None:
            near = difflib.get_close_matches(written.upper()[:20], list(self.people.papers)[:500], 1, 0.7)
            hint = f" Is it {near[0]}?" if near else ""
            if assigned:
                hint = f" This student was given {assigned.id}."
            scanner = (
                " For a scanner's versions, use --versions 1=CODE,2=CODE." if 0 < len(written) < 3 else ""
            )
            reason = f"Unknown variant '{written}'.{hint}" if written else "The variant is missing."
            return entry.review(reason, f"Write the code that is printed on the paper.{scanner}", "variant")
        if written.endswith(CONFIRMED) or paper.student_id in (None, "", entry.student.id):
            return None  # Anybody may write a paper that names no student, such as a spare.
        reason = f"Variant {paper.id} was not this student's"
        reason += f", who was given {assigned.id}." if assigned else "."
        reason += f" It was made for {paper.student_id}."
        fix = f"Correct the id or the variant. If they did write this paper, write {paper.id}{CONFIRMED}"
        return entry.review(reason, fix, "variant")
