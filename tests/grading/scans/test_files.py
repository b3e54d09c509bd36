"""File formats, damaged files and limits."""

import io
import json
import struct
import zlib
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import pytest
from PIL import Image, ImageOps

from quizgen import limits
from quizgen.errors import InputError
from quizgen.grading.scans import files, read_scans
from tests.grading.scans.desk import ANSWERS, RECORD, paper, scan


@pytest.fixture(scope="module")
def page():
    return scan(paper())


def encoded(image, kind, **options):
    image.save(stream := io.BytesIO(), kind, **options)
    return stream.getvalue()


def read(folder, **contents):
    for name, data in contents.items():
        (folder / name).write_bytes(data)
    return read_scans(RECORD, [folder / name for name in contents], jobs=1)


def ink_on_clear_film(page):
    return Image.merge("LA", [Image.new("L", page.size), ImageOps.invert(page)])


def locked_pdf():
    """Its password check fails for the empty password, as for any other."""
    document = pdfium.PdfDocument.new()
    document.new_page(595, 842)
    document.save(stream := io.BytesIO())
    lock = b"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O(%s)/U(%s)>>/Root" % (b"o" * 32, b"u" * 32)
    return lock.join(stream.getvalue().rsplit(b"/Root", 1))


def png_claiming(width, height):
    data = encoded(Image.new("L", (8, 8)), "PNG")
    header = b"IHDR" + struct.pack(">II", width, height) + data[24:29]
    return data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]


@pytest.mark.parametrize(
    "encode",
    [
        lambda page: encoded(page.convert("CMYK"), "JPEG"),
        lambda page: encoded(page.convert("P"), "PNG"),
        lambda page: encoded(ink_on_clear_film(page), "PNG"),
        lambda page: encoded(Image.fromarray(np.array(page).astype(np.uint16) * 257), "TIFF"),
        lambda page: encoded(page, "TIFF", big_tiff=True),
        lambda page: encoded(page, "BMP"),
        lambda page: encoded(page, "WEBP", method=0),
    ],
)
def test_a_file_is_known_by_its_content(tmp_path, page, encode):
    assert read(tmp_path, scan=encode(page)).sheets[0].answers == ANSWERS


@pytest.mark.parametrize(
    ("make", "advice"),
    [
        (lambda page: b"", "empty"),
        (lambda page: b"student_id,variant\n", "not a PDF, TIFF, PNG, JPEG or HEIC"),
        (lambda page: b"II*\0\xff\xff\xff\x7f", "damaged"),
        (lambda page: encoded(page, "PDF")[:5000], "damaged"),
        (lambda page: encoded(page, "PNG")[:5000], "damaged"),
        (lambda page: encoded(page, "JPEG")[:50000], "damaged"),
        (lambda page: locked_pdf(), "password"),
        (lambda page: b"\0\0\0\x18ftypheic" + bytes(40), "damaged"),
        (lambda page: encoded(page.resize((60, 85)), "PNG"), "too small"),
        (lambda page: png_claiming(12_000, 12_000), "120 million pixels"),
        (lambda page: png_claiming(90_000, 90_000), "120 million pixels"),
    ],
)
def test_a_bad_file_is_named_with_advice(tmp_path, page, make, advice):
    with pytest.raises(InputError, match=f"^bad.*: .*{advice}"):
        read(tmp_path, bad=make(page))


def test_a_heic_photo(tmp_path, monkeypatch):
    data = Path(__file__).parents[2] / "data" / "heic"
    record = json.loads((data / "exam.json").read_text())
    assert read_scans(record, [data / "photo.heic"]).sheets[0].answers == ANSWERS
    monkeypatch.setattr(limits, "SCAN_PIXELS", 1_000_000)
    with pytest.raises(InputError, match="over 1 million pixels"):
        read_scans(record, [data / "photo.heic"])


def test_a_bad_file_does_not_stop_the_others(tmp_path, page):
    result = read(tmp_path, bad=b"", good=encoded(page, "JPEG"))
    assert ([each.source for each in result.rejected], result.sheets[0].sources) == (["bad"], ("good",))


def test_a_tiff_that_is_cut_short_keeps_its_whole_pages(tmp_path, page):
    data = encoded(
        page, "TIFF", save_all=True, append_images=[scan(paper("BERT")), page], compression="packbits"
    )
    result = read(tmp_path, pile=data[: len(data) * 5 // 6])
    assert [sheet.variant for sheet in result.sheets] == ["ANNE", "BERT"]
    assert [(each.source, "damaged" in each.reason) for each in result.rejected] == [("pile page 3", True)]


def test_a_missing_file_is_an_error(tmp_path):
    with pytest.raises(InputError, match=r"gone\.pdf: cannot be read"):
        read_scans(RECORD, [tmp_path / "gone.pdf"])


def test_files_of_one_name_are_told_apart(tmp_path, page):
    paths = [tmp_path / folder / "scan.jpg" for folder in "ab"]
    for path in paths:
        path.parent.mkdir()
        page.save(path)
    assert [each.source for each in files.list_pages(paths, tmp_path)] == list(map(str, paths))


@pytest.mark.parametrize("kind", ["PDF", "TIFF"])
def test_too_many_pages_are_refused_before_any_is_read(tmp_path, monkeypatch, kind):
    monkeypatch.setattr(limits, "SCAN_PAGES", 5)
    monkeypatch.setattr("quizgen.grading.scans.page.load", lambda page: pytest.fail("a page was read"))
    dot = Image.new("L", (8, 8))
    three = encoded(dot, kind, save_all=True, append_images=[dot.copy(), dot.copy()])
    with pytest.raises(InputError, match=r"second: .*limit of 5 pages"):
        read(tmp_path, first=three, second=three)


def test_the_pixel_limit_holds_inside_a_pdf(tmp_path, monkeypatch, page):
    monkeypatch.setattr(limits, "SCAN_PIXELS", 2_000_000)
    with pytest.raises(InputError, match="scan page 1: The page has over 2 million pixels"):
        read(tmp_path, scan=encoded(page, "PDF"))
