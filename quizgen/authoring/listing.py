"""Listing the bank. Only headings are read, and nothing slow is imported."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from quizgen.problems.bank import Bank, Entry


def list_problems(
    *, topics: Sequence[str] = (), difficulties: Sequence[int] = (), banks: Sequence[Path] = ()
) -> list[Entry]:
    """The problems on any of `topics` and of any of `difficulties`, by id. An empty filter keeps all.

    >>> "dam-planks" in [entry.id for entry in list_problems(topics=["flexure"])]
    True
    """
    bank = Bank(banks)
    on_topic = {name for topic in topics for name in bank.with_topic(topic)}
    return [
        entry
        for entry in bank.entries()
        if (not topics or entry.id in on_topic) and (not difficulties or entry.difficulty in difficulties)
    ]


def entry_record(entry: Entry) -> dict[str, Any]:
    """An element of what `quizgen list --json` prints."""
    return {"id": entry.id, "title": entry.title, "topics": entry.topics, "difficulty": entry.difficulty}
