"""exam.json on disk. Each variant has a line of its own, so that it is written and read one at a time."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from quizgen import limits
from quizgen.files import decode, read_bytes

RECORD = "exam.json"
_OPEN = ',"variants":[\n'
_CLOSE = "],\n"
_LAST = "mistakes"  # the one field that is known only after the variants


def to_line(record: Mapping[str, Any]) -> str:
    return json.dumps(record, ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def write_variants(path: Path, header: Mapping[str, Any], lines: Iterable[str]) -> None:
    """Write all of the file but its end, which `finish` adds."""
    with path.open("w", encoding="utf-8", errors="replace", newline="\n") as stream:
        stream.write(to_line({name: value for name, value in header.items() if name != _LAST})[:-1] + _OPEN)
        for index, line in enumerate(lines):
            stream.write(",\n" + line if index else line)
        stream.write("\n" + _CLOSE)


def finish(path: Path, header: Mapping[str, Any]) -> None:
    with path.open("a", encoding="utf-8", errors="replace", newline="\n") as stream:
        stream.write(to_line({_LAST: header[_LAST]})[1:] + "\n")


def read_variants(path: Path, header: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """The variants in turn; once they are all read, `header` holds the rest of the file."""
    with path.open(encoding="utf-8-sig", errors="replace") as stream:
        if (first := stream.readline(limits.YAML_BYTES)).endswith(_OPEN):
            for line in stream:
                if line == _CLOSE:
                    break
                yield json.loads(line.removesuffix(",\n"))
            header.update(json.loads(f"{first.removesuffix(_OPEN)},{stream.read()}"))
            return
    # Another program has saved it in its own way.
    header.update(json.loads(decode(read_bytes(path, limits.RECORD_BYTES), str(path))))
    yield from header.pop("variants")
