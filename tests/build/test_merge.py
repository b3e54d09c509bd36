import signal
import sys
import time

import numpy as np
import pikepdf
import pypdfium2 as pdfium
import pytest

from quizgen.build.merge import merge
from quizgen.documents import Document, Paragraph
from quizgen.render.document import document_pdf
from quizgen.render.engine import ENGINES, choose_engine
from tests.render.samples import figure, ink, page_texts

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX resource limits")


@pytest.fixture(scope="module")
def sources():
    """Of one, two and three pages, from each engine that loads, with text that looks like PDF syntax."""
    engines = sorted({choose_engine(name, lambda message: None) for name in ENGINES})
    blocks = [Paragraph(("3 0 R endobj >> stream",)), *[figure("Tall", 100, 160)] * 3]
    return [
        document_pdf(Document(f"{engine}{pages}", "", tuple(blocks[: pages + 1])), engine=engine)
        for engine in engines
        for pages in (1, 2, 3)
    ]


@pytest.fixture
def target(tmp_path):
    return tmp_path / "all.pdf"


def test_pages_look_the_same_after_merging(sources, target):
    merge(sources, target)
    expected = [page for source in sources for page in ink(source, scale=1)]
    assert len(expected) == 2 * len(sources)
    assert np.array_equal(ink(target, scale=1), expected)


def test_duplex_pads_only_odd_sources_with_the_same_paper(sources, target):
    merge(sources[:3], target, duplex=True)
    assert [bool(text) for text in page_texts(target)] == [1, 0, 1, 1, 1, 1, 1, 0]
    with pdfium.PdfDocument(target) as document:
        assert document.get_page_size(1) == pytest.approx(document.get_page_size(0))


def test_the_file_needs_no_repair_and_asks_not_to_be_scaled(sources, target):
    """PDFium mends a wrong cross-reference table or page tree without a word, and a printer may not."""
    merge(sources, target)
    with pikepdf.open(target, attempt_recovery=False) as document:
        assert document.check_pdf_syntax() == []
        tree = document.Root.Pages
        assert tree.Count == len(tree.Kids) == 2 * len(sources)
        assert {page.Parent.objgen for page in tree.Kids} == {tree.objgen}
        assert str(document.Root.ViewerPreferences.PrintScaling) == "/None"


def test_the_bytes_do_not_depend_on_the_clock(sources, target):
    merge(sources, target)
    first = target.read_bytes()
    time.sleep(1.1)  # a PDF's dates and its usual id count whole seconds
    merge(sources, target)
    assert target.read_bytes() == first


@posix_only
def test_more_sources_than_files_that_may_be_open(sources, target, tmp_path):
    import resource

    (tmp_path / "one.pdf").write_bytes(sources[0])
    before = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (256, before[1]))
    try:
        merge([tmp_path / "one.pdf"] * 300, target)
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, before)
    assert page_texts(target) == page_texts(sources[0]) * 300


@posix_only
def test_ctrl_c_while_saving_is_not_lost(sources, target):
    """The system signals when a file outgrows its limit, which puts the interruption inside the save."""
    import resource

    handler = signal.signal(signal.SIGXFSZ, signal.default_int_handler)
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    try:
        with pytest.raises(KeyboardInterrupt):
            resource.setrlimit(resource.RLIMIT_FSIZE, (len(sources[0]), before[1]))
            merge(sources, target)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)
