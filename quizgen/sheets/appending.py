"""Drawing over the pages of a PDF as Typst writes it, by an update at the end of the file.

pikepdf would parse and write each of a tagged PDF's objects.
"""

import re
import zlib
from collections.abc import Callable

_COUNT = re.compile(rb" 0 obj\n<</Type/Pages/Count (\d+)/Kids\[(.*)\]>>\n")
_PAGE = re.compile(rb" 0 obj\n(<</Type/Page/.*/MediaBox\[0 0 ([\d.]+) ([\d.]+)\].*/Contents) (\d+ 0 R)>>\n")
_TRAILER = re.compile(rb"trailer\n<</Size (\d+)(/.*)>>\nstartxref\n(\d+)\n%%EOF\s*\Z")


def drawn_over(pdf: bytes, draw: Callable[[int, int, float, float], bytes]) -> bytes | None:
    """The PDF with what `draw` gives for each page's number, the count of pages, its width and its height.

    None if the PDF is written in any other way.
    """
    tree, trailer = _COUNT.search(pdf), _TRAILER.match(pdf, pdf.rfind(b"\ntrailer\n") + 1)
    if not (tree and trailer) or b"/Prev" in trailer[2]:
        return None
    pages = {pdf[pdf.rfind(b"\n", 0, page.start()) + 1 : page.start()]: page for page in _PAGE.finditer(pdf)}
    order, first = tree[2].split()[::3], int(trailer[1])
    if set(order) != pages.keys() or len(order) != int(tree[1]):
        return None
    objects = {first: _stream(b"q\n")}
    for number, name in enumerate(order, 1):
        start, width, height, contents = pages[name].groups()
        objects[first + number] = _stream(b"\nQ " + draw(number, len(order), float(width), float(height)))
        objects[int(name)] = b"%s[%d 0 R %s %d 0 R]>>" % (start, first, contents, first + number)
    update, table = b"\n", b"xref\n0 1\n0000000000 65535 f\r\n"
    for number, body in sorted(objects.items()):
        table += b"%d 1\n%010d 00000 n\r\n" % (number, len(pdf) + len(update))
        update += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    table += b"trailer\n<</Size %d%s/Prev %s>>\n" % (max(objects) + 1, trailer[2], trailer[3])
    return b"%s%s%sstartxref\n%d\n%%%%EOF\n" % (pdf, update, table, len(pdf) + len(update))


def _stream(content: bytes) -> bytes:
    packed = zlib.compress(content, 1)
    return b"<</Length %d/Filter/FlateDecode>>\nstream\n%s\nendstream" % (len(packed), packed)
