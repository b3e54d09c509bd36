"""Joining PDFs."""

from __future__ import annotations

import hashlib
import io
import re
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pypdfium2 as pdfium

_DATE = re.compile(rb"/CreationDate ?\(D:[^)]*\)")
_IDENTIFIER = re.compile(rb"/ID ?\[<(\w{32})> ?<(\w{32})>\]")


def merge(sources: Iterable[Path | bytes], target: Path, *, duplex: bool = False) -> None:
    """Write the sources in order. With `duplex`, blank pages make each begin on a fresh sheet of paper."""
    buffer = io.BytesIO()
    with pdfium.PdfDocument.new() as merged:
        for source in sources:
            with pdfium.PdfDocument(source) as part:
                merged.import_pages(part)
                if duplex and len(part) % 2:
                    merged.new_page(*part.get_page_size(len(part) - 1)).close()
        # PDFium writes through a callback, in which Ctrl-C would be lost. Only the main thread gets signals.
        with ThreadPoolExecutor(1) as thread:
            thread.submit(merged.save, buffer).result()
    data = buffer.getbuffer()
    _make_repeatable(data)
    target.write_bytes(data)


def _make_repeatable(data: memoryview) -> None:
    """Blank PDFium's time of writing and derive its random file id from the content. No offset moves."""
    if date := _DATE.search(data):
        data[date.start() : date.end()] = b" " * len(date[0])
    if found := _IDENTIFIER.search(data, max(len(data) - 1024, 0)):
        identifier = hashlib.sha256(data[: found.start()]).hexdigest()[:32].upper().encode()
        for half in (1, 2):
            data[found.start(half) : found.end(half)] = identifier
