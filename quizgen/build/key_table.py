"""answer-key.csv: a row for each item of each variant."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from quizgen.text.numbers import rounded

HEADER = "variant student_id name item problem kind points answer value unit tolerance text".split()


def key_rows(variants: Iterable[dict[str, Any]]) -> Iterator[list[Any]]:
    """`answer` is what a student who is right enters in the plain response table."""
    yield list(HEADER)
    for variant in variants:
        who = [variant["id"], variant["student_id"], (variant["student"] or {}).get("name")]
        for item in variant["items"]:
            answer, numeric = item["answer"], item["kind"] == "numeric"
            single = len(answer["values"]) == 1
            value = rounded(answer["values"][0], 6) if single else None
            right = next((option for option in item["options"] if option["correct"]), None)
            rubric = [f"{line['text']} [{line['points']:g}]" for line in item.get("rubric", ())]
            text = item["key"] or (right["text"] if right else "")
            yield [
                *who,
                *(item[name] for name in ("number", "problem", "kind", "points")),
                right["label"] if right else value if numeric else None,
                value,
                answer["units"][0] if single else None,
                answer["tolerance"] if numeric else None,
                " ".join(filter(None, [text, *rubric])),
            ]
