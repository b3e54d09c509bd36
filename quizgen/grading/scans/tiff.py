"""Going straight to a TIFF's page. Pillow parses every earlier one, which is too slow for a large pile."""

import io
from pathlib import Path
from typing import Any, Literal

_BIG_TIFF = 43  # the version number of a file with 64-bit offsets


def _layout(head: bytes) -> tuple[Literal["little", "big"], int]:
    """The byte order, and the size of an offset. The first offset follows a header of that same size."""
    return "little" if head[:2] == b"II" else "big", 8 if _BIG_TIFF in head[2:4] else 4


def page_offsets(path: Path, most: int) -> list[int]:
    """Where each page's directory begins. In a file that is cut short, the last lies beyond the end."""
    offsets: dict[int, None] = {}
    end = path.stat().st_size
    with path.open("rb") as stream:
        order, size = _layout(stream.read(4))
        count_size, entry_size = (8, 20) if size == 8 else (2, 12)
        stream.seek(size)
        offset = int.from_bytes(stream.read(size), order)
        while offset and offset not in offsets and len(offsets) < most:
            offsets[offset] = None
            stream.seek(min(offset, end))
            entries = int.from_bytes(stream.read(count_size), order)
            stream.seek(min(offset + count_size + entries * entry_size, end))
            offset = int.from_bytes(stream.read(size), order)
    return list(offsets)


class _FromPage(io.FileIO):
    def __init__(self, path: Path, offset: int) -> None:
        super().__init__(path)
        head = self.read(8)
        order, size = _layout(head)
        self._head = head[:size] + offset.to_bytes(size, order)
        self.seek(0)

    def readinto(self, buffer: Any) -> int:
        start = self.tell()
        count = super().readinto(buffer) or 0
        head = self._head[start : start + count]
        buffer[: len(head)] = head
        return count


def open_at(path: Path, offset: int) -> io.BufferedReader:
    """The file, with a header that names the page at `offset` as its first."""
    return io.BufferedReader(_FromPage(path, offset))
