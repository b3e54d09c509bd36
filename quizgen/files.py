"""Reading users' files, and writing ours so that a failure leaves nothing half done."""

import codecs
import re
import secrets
import shutil
import unicodedata
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from quizgen.errors import InputError
from quizgen.limits import MB
from quizgen.parallel import LIBRARY_LOCK

StrPath = str | Path

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# More accents and signs in a row than Western text has, or UTF-8 read a byte at a time.
_GARBLED = re.compile(r"[^\0-\x7f\xa0]{4,}|Ã[\xa1-\xbf]")


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, refusing a missing, unreadable or oversized one."""
    try:
        with path.open("rb") as stream:
            data = b"" if path.stat().st_size > limit else stream.read(limit + 1)
        if max(len(data), path.stat().st_size) > limit:
            raise InputError(f"{path}: larger than the limit of {limit // MB} MB. Split or shorten it.")
    except FileNotFoundError:
        raise InputError(f"{path}: no such file. Check the name and the folder.") from None
    except IsADirectoryError:
        raise InputError(f"{path}: this is a folder. Name a file.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    return data


def decode(data: bytes, name: str, fix: str = "Save it as UTF-8.") -> str:
    """Text from UTF-8, UTF-16 or UTF-32, with or without a mark, or else from Windows-1252."""
    marked = next((encoding for mark, encoding in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    head = data[:2000]
    if marked:
        encodings = [marked]
    elif head.count(0) > len(head) // 8:
        encodings = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if "\0" in text:
            continue
        # Another code page would pass for Windows-1252, and garble titles and students' names.
        for run in _GARBLED.finditer(text if encoding == "cp1252" else ""):
            if len(set(run[0])) > 1:
                place = f"{name}, line {len(text[: run.end()].splitlines())}"
                raise InputError(
                    f"{place}: the text reads as '{run[0][:20]}', so its encoding is unclear. {fix}"
                )
        return text
    raise InputError(f"{name}: not a text file in a known encoding. {fix}")


@contextmanager
def strict_images() -> Iterator[None]:
    """Have Pillow refuse a picture that is cut short, which importing WeasyPrint tells it to accept.

    One thread at a time is inside the block, so PDFium may be used there too.
    """
    from PIL import ImageFile

    with LIBRARY_LOCK, warnings.catch_warnings(action="ignore"):
        lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
        try:
            yield
        finally:
            ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def safe_name(text: str) -> str:
    """A file name, valid on every system, made from users' text. Different texts may share one."""
    name = re.sub(r"[^\w.-]+", "_", unicodedata.normalize("NFC", text))[:50].strip("._-") or "_"
    return f"_{name}" if re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?", name) else name


def _staging_path(path: Path) -> Path:
    return path.with_name(f".{path.name}.partial-{secrets.token_hex(4)}")


@contextmanager
def atomic_file(path: Path) -> Iterator[Path]:
    """A temporary path that becomes `path` if the block succeeds, and is removed if not."""
    if path.is_dir():
        raise InputError(f"{path}: this is a folder. Name a file to write.")
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = _staging_path(path)
    try:
        yield partial
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


@contextmanager
def atomic_folder(folder: Path, replaces: tuple[str, ...] = ()) -> Iterator[Path]:
    """A staging folder whose entries move into `folder` if the block succeeds.

    Entries of `folder` that are staged again or named in `replaces` go. All others are the user's, and stay.
    """
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: this is a file. Name a folder to write to.")
    stage = _staging_path(folder / "new" if folder.exists() else folder.absolute())
    stage.mkdir(parents=True)
    try:
        yield stage
        if folder.exists():  # Another job may have made it meanwhile.
            _swap(stage, folder, replaces)
        else:
            stage.rename(folder)
    finally:
        shutil.rmtree(stage, ignore_errors=True)


def _swap(stage: Path, folder: Path, replaces: tuple[str, ...]) -> None:
    """Move the old entries aside and the new ones in, undoing both on any interruption."""
    old = _staging_path(folder / "old")
    old.mkdir()
    staged = sorted(entry.name for entry in stage.iterdir())
    moves = [(folder / name, old / name) for name in {*staged, *replaces} if (folder / name).exists()]
    moves += [(stage / name, folder / name) for name in staged]
    begun: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            begun.append((source, target))
            source.rename(target)
    except BaseException:
        for source, target in reversed(begun):
            if target.exists() and not source.exists():
                target.rename(source)
        old.rmdir()
        raise
    shutil.rmtree(old, ignore_errors=True)
