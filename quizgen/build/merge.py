"""Joining any number of PDFs with flat memory.

PDFium, like the other libraries, holds a whole document until it is saved. So it joins a few sources at a
time, and writes them in its own plain form: a classic cross-reference table and no object streams. The
objects of each such batch are then renumbered and appended to the file, and its page tree becomes a branch.
"""

from __future__ import annotations

import io
import re
from array import array
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path
from typing import BinaryIO

import pypdfium2 as pdfium

BATCH_PAGES = 200
_CATALOG, _TREE = 1, 2
_ENTRY = re.compile(rb"(\d{10}) \d{5} n")
_OBJECT = re.compile(rb"(\d+) 0 obj")
_STREAM = re.compile(rb">>\s*stream\r?\n")
_STRING_OR_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|(\d+) 0 R\b", re.DOTALL)


def merge(sources: Iterable[Path | bytes], target: Path, *, duplex: bool = False) -> None:
    """Write the sources in order. With `duplex`, blank pages make each begin on a fresh sheet of paper."""
    with target.open("wb") as stream:
        writer = _Writer(stream)
        for batch, pages in _batches(iter(sources), duplex):
            writer.append(batch, pages)
        writer.finish()


def _batches(sources: Iterator[Path | bytes], duplex: bool) -> Iterator[tuple[bytes, int]]:
    while True:
        with pdfium.PdfDocument.new() as batch:
            while len(batch) < BATCH_PAGES and (source := next(sources, None)) is not None:
                with pdfium.PdfDocument(source) as part:
                    batch.import_pages(part)
                    if duplex and len(part) % 2:
                        batch.new_page(*part.get_page_size(len(part) - 1)).close()
            if not len(batch):
                return
            buffer = io.BytesIO()
            # PDFium writes through a callback, in which Ctrl-C would be lost. Only the main thread gets it.
            with ThreadPoolExecutor(1) as thread:
                thread.submit(batch.save, buffer).result()
            yield buffer.getvalue(), len(batch)


def _number_after(key: bytes, data: bytes) -> int:
    return int(re.findall(key + rb"\s+(\d+)", data)[-1])


def _objects(pdf: bytes) -> tuple[dict[int, bytes], int]:
    """The objects by number, less the catalogue and the dated information, and the page tree's number."""
    table = _number_after(b"startxref", pdf[-64:])
    starts = sorted(int(offset) for offset in _ENTRY.findall(pdf, table))
    objects = {}
    for start, end in pairwise([*starts, table]):
        head = _OBJECT.match(pdf, start)
        assert head
        objects[int(head[1])] = pdf[head.end() : end]
    trailer = pdf[pdf.rindex(b"trailer") :]
    del objects[_number_after(b"/Info", trailer)]
    return objects, _number_after(b"/Pages", objects.pop(_number_after(b"/Root", trailer)))


class _Writer:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self._offsets = array("Q", [0, 0])  # of each object from number 1; the first two are written last
        self._branches: list[int] = []
        self._pages = 0
        stream.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def _write(self, number: int, body: bytes) -> None:
        self._offsets[number - 1] = self._stream.tell()
        self._stream.write(b"%d 0 obj%s" % (number, body))

    def append(self, pdf: bytes, pages: int) -> None:
        objects, tree = _objects(pdf)
        numbers = {old: new for new, old in enumerate(objects, len(self._offsets) + 1)}
        self._offsets.extend([0] * len(objects))

        def renumbered(found: re.Match[bytes]) -> bytes:
            if found[1] is None:
                return found[0]
            return b"%d 0 R" % numbers[int(found[1])] if int(found[1]) in numbers else b"null"

        for old, body in objects.items():
            end = stream.start() if (stream := _STREAM.search(body)) else len(body)
            head = _STRING_OR_REFERENCE.sub(renumbered, body[:end])
            if old == tree:
                head = head.replace(b"<<", b"<</Parent %d 0 R" % _TREE, 1)
            self._write(numbers[old], head + body[end:])
        self._branches.append(numbers[tree])
        self._pages += pages

    def finish(self) -> None:
        kids = b" ".join(b"%d 0 R" % number for number in self._branches)
        self._write(_TREE, b"\n<</Type/Pages/Count %d/Kids[%s]>>\nendobj\n" % (self._pages, kids))
        # Answer sheets are read by position, so a viewer should not shrink them to fit.
        wishes = b"/ViewerPreferences<</PrintScaling/None>>"
        self._write(_CATALOG, b"\n<</Type/Catalog/Pages %d 0 R%s>>\nendobj\n" % (_TREE, wishes))
        table, size = self._stream.tell(), len(self._offsets) + 1
        self._stream.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._stream.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        self._stream.write(b"trailer\n<</Size %d/Root %d 0 R>>\n" % (size, _CATALOG))
        self._stream.write(b"startxref\n%d\n%%%%EOF\n" % table)
