"""The files in zips and in folders, at any depth."""

import io
import re
import shutil
import zipfile
import zlib
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from quizgen import limits
from quizgen.errors import InputError

_CLUTTER = ("thumbs.db", "desktop.ini", "__macosx")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError)
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # Python unpacks the others without a bound on memory
_LONGEST_INDEX = 16 * limits.MB


def _is_clutter(name: str) -> bool:
    return (name.startswith((".", "~")) and name != "..") or name.lower() in _CLUTTER


def _in_order(name: str) -> list[str]:
    """A key that puts scan-2 before scan-10, as a scanner made them."""
    return [part.zfill(20) if n % 2 else part for n, part in enumerate(re.split(r"([0-9]+)", name))]


def files_under(folder: Path, ours: Collection[str]) -> Iterator[Path]:
    """The files in a folder and its subfolders, but for subfolders that hold a file named in `ours`."""
    waiting, seen = [folder], set()
    while waiting:
        path = waiting.pop()
        if path.is_file():
            yield path
        elif path.is_dir() and path.resolve() not in seen:  # links may form a loop
            seen.add(path.resolve())
            names = [each.name for each in path.iterdir() if not _is_clutter(each.name)]
            if path == folder or not any(name in ours for name in names):
                waiting += [path / name for name in sorted(names, key=_in_order, reverse=True)]


@dataclass(frozen=True, slots=True)
class Member:
    """A file to be read, or with a `fault` one that could not be unpacked."""

    path: Path
    name: str  # "photos.zip/monday/1.jpg"
    fault: str = ""


class _Bounded(io.BufferedReader):
    """A zip's index is read in one piece, and takes many times its size in memory."""

    def read(self, size: int | None = -1) -> bytes:
        if size and size > _LONGEST_INDEX:
            raise OverflowError
        return super().read(size)


class Unpacker:
    """Unpacks the zips of one run into `folder`, within the limits. Their own file names are never used."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._zips = folder, 0
        self._files, self._bytes = limits.ZIP_FILES, limits.ZIP_BYTES

    def members(self, path: Path, name: str, depth: int = 1) -> list[Member]:
        """The files in a zip, or any other file itself."""
        with path.open("rb") as stream:
            packed = stream.read(4) in (b"PK\3\4", b"PK\5\6")
        if not packed or (depth > 1 and not name.lower().endswith(".zip")):  # a .docx is a zip too
            return [Member(path, name)]
        if depth > limits.ZIP_DEPTH:
            return [Member(path, name, f"Zips are nested over {limits.ZIP_DEPTH} deep. Unpack this one.")]
        try:
            with _Bounded(io.FileIO(path)) as stream, zipfile.ZipFile(stream) as archive:
                found = list(self._unpack(archive, name, depth))
        except OverflowError:
            raise _too_much(name) from None
        except (*_DAMAGE, OSError):
            return [Member(path, name, "The zip is damaged. Download or make it again.")]
        return found or [Member(path, name, "The zip holds no files. Make it again.")]

    def _unpack(self, archive: zipfile.ZipFile, name: str, depth: int) -> Iterator[Member]:
        # The sizes can be trusted, since no more is ever read of a file than the index gives it.
        self._files -= len(archive.infolist())
        self._bytes -= sum(entry.file_size for entry in archive.infolist())
        if min(self._files, self._bytes) < 0:
            raise _too_much(name)
        self._zips += 1
        folder, taken = self._folder / str(self._zips), set()
        folder.mkdir()
        for number, entry in enumerate(sorted(archive.infolist(), key=lambda each: _in_order(each.filename))):
            inner = "".join(c if c.isprintable() else " " for c in entry.filename.replace("\\", "/"))
            if inner.endswith("/") or any(map(_is_clutter, PurePosixPath(inner).parts)):
                continue
            inner += f" (file {number + 1})" if inner in taken else ""
            taken.add(inner)
            target, source = folder / str(number), f"{name}/{inner}"
            if fault := _extract(archive, entry, target):
                yield Member(target, source, fault)
            else:
                yield from self.members(target, source, depth + 1)


def _extract(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, target: Path) -> str:
    """Write one file out, or say why it cannot be."""
    if entry.flag_bits & 1:
        return "The zip needs a password. Unpack it, and name the folder."
    if entry.compress_type not in _METHODS:
        return "The zip is compressed in an unusual way. Unpack it, and name the folder."
    try:
        packed = archive.open(entry)
        try:
            with packed, target.open("wb") as out:
                shutil.copyfileobj(packed, out)
        except OSError as error:
            raise InputError(
                f"{target.parent}: a zip cannot be unpacked here ({error.strerror}). "
                "Free some space, or unpack it yourself and name the folder."
            ) from None
    except _DAMAGE:
        return "This file is damaged in the zip. Download or make the zip again."
    return ""


def _too_much(name: str) -> InputError:
    return InputError(
        f"{name}: the zips pass the limit of {limits.ZIP_FILES:,} files or "
        f"{limits.ZIP_BYTES // limits.MB:,} MB unpacked. Unpack them yourself, and name the folder."
    )
