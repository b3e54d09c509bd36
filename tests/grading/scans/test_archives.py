"""Zips and nested folders."""

import io
import struct
import tempfile
import zipfile

import pytest

from quizgen import limits
from quizgen.errors import InputError
from quizgen.grading.scans import read_scans
from quizgen.grading.scans.archives import files_under
from tests.grading.scans.desk import ANSWERS, RECORD, paper, scan


def photo(name):
    scan(paper(name)).save(stream := io.BytesIO(), "JPEG")
    return stream.getvalue()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return stream.getvalue()


def patched(data, offset, layout, value):
    """The zip with one field changed in its first index entry."""
    struct.pack_into(layout, data := bytearray(data), data.index(b"PK\1\2") + offset, value)
    return bytes(data)


def read(folder, data):
    (folder / "class.zip").write_bytes(data)
    return read_scans(RECORD, [folder / "class.zip"], jobs=1)


def test_every_file_in_a_zip_is_read_or_named_and_none_is_left_behind(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    files = {
        "../Mónica/1.jpg": photo("ANNE"),
        "late/": b"",
        "late/more.zip": zipped({"2.jpg": photo("BERT")}),
        "late/note.docx": zipped({"word/document.xml": b"<w/>"}),
        "__MACOSX/late/._2.jpg": b"x",
        ".DS_Store": b"x",
    }
    result = read(tmp_path, zipped(files))
    assert [(sheet.sources, sheet.answers) for sheet in result.sheets] == [
        (("class.zip/../Mónica/1.jpg",), ANSWERS),
        (("class.zip/late/more.zip/2.jpg",), ANSWERS),
    ]
    assert [page.source for page in result.rejected] == ["class.zip/late/note.docx"]
    assert [path.name for path in tmp_path.iterdir()] == ["class.zip"]


@pytest.mark.parametrize(
    ("data", "advice"),
    [
        (zipped({}), "holds no files"),
        (zipped({"a.jpg": bytes(999)})[:60], "zip is damaged"),
        (patched(zipped({"a.jpg": b"x"}), 8, "<H", 1), "password"),
        (patched(zipped({"a.jpg": bytes(10**6)}), 24, "<I", 10), "damaged in the zip"),  # a false size
        (patched(zipped({"a.jpg": b"x"}), 24, "<I", 2**31 + 1), "2,048 MB unpacked"),
        (zipped({"a.jpg": b"x"}, zipfile.ZIP_BZIP2), "unusual way"),
        (zipped({"b.zip": zipped({"c.zip": zipped({"d.jpg": b"x"})})}), "nested over 2 deep"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_zip_is_named_with_advice(tmp_path, data, advice):
    with pytest.raises(InputError, match=f"^class.zip.*{advice}"):
        read(tmp_path, data)


@pytest.mark.parametrize(("limit", "value"), [("ZIP_FILES", 7), ("ZIP_BYTES", 50_000)])
def test_zips_in_a_zip_share_its_limits(tmp_path, monkeypatch, limit, value):
    monkeypatch.setattr(limits, limit, value)
    inner = zipped({f"{n}.jpg": bytes(10_000) for n in range(3)})
    with pytest.raises(InputError, match=r"^class.zip/b.zip: the zips pass the limit"):
        read(tmp_path, zipped({"a.zip": inner, "b.zip": inner}))


def test_a_huge_index_is_refused_unread(tmp_path):
    size = 17 * limits.MB
    end = struct.pack("<4s4H2IH", b"PK\5\6", 0, 0, 1, 1, size, 4, 0)
    with pytest.raises(InputError, match="pass the limit"):
        read(tmp_path, b"PK\3\4" + bytes(size) + end)


def test_subfolders_are_searched_in_order_but_for_our_own(tmp_path):
    wanted = ["a/deep/1.jpg", "scan-2.jpg", "scan-10.jpg"]
    for name in (*wanted, "a/Thumbs.db", ".git/x", "exam/exam.json", "exam/print.pdf"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "a" / "loop").symlink_to(tmp_path)
    assert list(files_under(tmp_path, ours=["exam.json"])) == [tmp_path / name for name in wanted]
