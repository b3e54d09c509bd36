"""Waiting for an author to save a file."""

import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

_INTERVAL = 0.25  # seconds
_SOURCES = (".yaml", ".yml", ".png", ".jpg", ".jpeg", ".svg")


def saves(folders: Sequence[Path]) -> Iterator[None]:
    """Yields at once, and again whenever a YAML file or a picture in `folders` changes."""
    shown = previous = _stamps(folders)
    yield
    while True:
        time.sleep(_INTERVAL)
        current = _stamps(folders)
        # An editor may save in several writes, so wait until two looks agree.
        if current == previous != shown:
            shown = current
            yield
        previous = current


def _stamps(folders: Sequence[Path]) -> dict[Path, tuple[int, int]]:
    stamps = {}
    for folder in folders:
        for path in (*folder.glob("*"), *folder.glob("steps/*")):
            if path.suffix.lower() in _SOURCES:
                with suppress(OSError):
                    status = path.stat()
                    stamps[path] = status.st_mtime_ns, status.st_size
    return stamps
