import re

import numpy as np
import pytest

from quizgen.build import merge as merging
from quizgen.documents import Document, Paragraph, Picture
from quizgen.render.document import document_pdf
from quizgen.render.engine import ENGINES, choose_engine
from tests.render.samples import figure, ink, page_texts


@pytest.fixture(scope="module")
def sources():
    """Of one, two and three pages, from each engine that loads, with text that looks like PDF syntax."""
    engines = sorted({choose_engine(name, lambda message: None) for name in ENGINES})
    blocks = [Paragraph(("3 0 R endobj >> stream",)), *[Picture(figure("Tall", 100, 160))] * 3]
    return [
        document_pdf(Document(f"{engine}{pages}", "", tuple(blocks[: pages + 1])), engine=engine)
        for engine in engines
        for pages in (1, 2, 3)
    ]


@pytest.mark.parametrize("batch", [1, 4, 200])
def test_pages_look_the_same_after_merging_in_batches_of_any_size(sources, tmp_path, monkeypatch, batch):
    monkeypatch.setattr(merging, "BATCH_PAGES", batch)
    merging.merge(sources, tmp_path / "all.pdf")
    expected = [page for source in sources for page in ink(source, scale=1)]
    assert len(expected) == 2 * len(sources)
    assert np.array_equal(ink(tmp_path / "all.pdf", scale=1), expected)


def test_duplex_pads_only_odd_sources(sources, tmp_path):
    merging.merge(sources[:3], tmp_path / "all.pdf", duplex=True)
    assert [bool(text) for text in page_texts(tmp_path / "all.pdf")] == [1, 0, 1, 1, 1, 1, 1, 0]


def test_the_file_needs_no_repair(sources, tmp_path, monkeypatch):
    """PDFium mends a wrong cross-reference table without a word, and a printer may not."""
    monkeypatch.setattr(merging, "BATCH_PAGES", 2)
    merging.merge(sources, tmp_path / "all.pdf")
    data = (tmp_path / "all.pdf").read_bytes()
    keyword, heading, free, *rest = data[int(data.split()[-2]) :].splitlines(keepends=True)
    size = int(heading.split()[1])
    assert (keyword, free, rest[size - 1]) == (b"xref\n", b"0000000000 65535 f \n", b"trailer\n")
    assert b"/Size %d/" % size in rest[size]
    for number, entry in enumerate(rest[: size - 1], 1):
        assert len(entry) == 20
        assert data.startswith(b"%d 0 obj" % number, int(entry[:10]))
    nodes = re.findall(rb"<<[^<>]*/Type/Pages[^<>]*>>", data)
    counts = {True: 0, False: 0}
    for node in nodes:
        counts[b"/Parent 2 0 R" in node] += int(re.search(rb"/Count (\d+)", node)[1])
    assert len(nodes) > 2
    assert counts == {True: 2 * len(sources), False: 2 * len(sources)}
