"""Rewriting the pages' content in a PDF as Typst writes it, with a plain table of objects.

pikepdf would parse and write each of a tagged PDF's thousands of objects, which takes longer than the ink.
"""

import re
import zlib
from collections.abc import Callable
from itertools import pairwise

from quizgen.render.direct.ink import NotDrawableError

_PAGES = re.compile(rb"\d+ 0 obj\n<</Type/Pages/Count \d+/Kids\[(.*)\]")
_CONTENTS = re.compile(rb"\d+ 0 obj\n<</Type/Page/.*/Contents (\d+) 0 R")
_STREAM = re.compile(rb"\d+ 0 obj\n<</Length (\d+)/Filter/FlateDecode>>\nstream\n")
_TABLE = re.compile(
    rb"(xref\n0 \d+\n0{10} 65535 f\r\n)((?:\d{10} 00000 n\r\n)+)(trailer\n.*\nstartxref\n)\d+\n%%EOF\s*\Z"
)


def rewrite_pages(pdf: bytes, rewrite: Callable[[str, int, int], str]) -> bytes:
    """The PDF with what `rewrite` makes of each page's operators, its number and the count of pages."""
    end = pdf.rfind(b"\nxref\n") + 1
    if not (table := _TABLE.match(pdf, end)):
        raise NotDrawableError
    starts = [int(entry[:10]) for entry in table[2].splitlines()]
    objects = {start: pdf[start:stop] for start, stop in pairwise([0, *sorted(starts), end])}
    if not (tree := next(filter(None, map(_PAGES.match, objects.values())), None)):
        raise NotDrawableError
    pages = tree[1].split()[::3]
    for number, page in enumerate(pages, 1):
        if not (contents := _CONTENTS.match(objects[starts[int(page) - 1]])):
            raise NotDrawableError
        start = starts[int(contents[1]) - 1]
        if not (stream := _STREAM.match(old := objects[start])):
            raise NotDrawableError
        stop = stream.end() + int(stream[1])
        content = rewrite(zlib.decompress(old[stream.end() : stop]).decode("latin-1"), number, len(pages))
        packed = zlib.compress(content.encode("latin-1"), 1)
        objects[start] = (
            stream[0].replace(b"Length " + stream[1], b"Length %d" % len(packed)) + packed + old[stop:]
        )
    moved, length = {}, 0
    for start, each in objects.items():
        moved[start] = length
        length += len(each)
    entries = [b"%010d 00000 n\r\n" % moved[start] for start in starts]
    return b"".join([*objects.values(), table[1], *entries, table[3], b"%d\n%%%%EOF" % length])
