"""What an output folder already holds, and what of it a new build may replace."""

from __future__ import annotations

import hashlib
import json
import os
import shutil
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from quizgen.errors import InputError
from quizgen.exams.record.file import RECORD, read_variants, to_line
from quizgen.exams.variant import Student

# The folder of each PDF that a variant has, by its name in --only.
FOLDERS = {"quiz": "quizzes", "solutions": "solutions", "sheets": "sheets"}
KEY_PDF = "answer-key.pdf"
KEY_CSV = "answer-key.csv"
PRINT_PDF = "print.pdf"
# Each PDF that a build wrote and a stamp of its content, by which the next knows whether it still holds.
STAMPS = ".stamps.json"


def pdf_name(output: str, variant: str) -> str:
    return f"{FOLDERS[output]}/{variant}.pdf"


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:20]


def record_digest(line: str) -> str:
    """Equal for two records of the same paper, whatever a machine's last digits or the student's address."""
    record = json.loads(line, parse_float=lambda text: float(f"{float(text):.9g}"))
    record["student"] = (record.get("student") or {}).get("name")
    return digest(json.dumps(record, sort_keys=True))


@dataclass(frozen=True)
class Earlier:
    """The exam in a folder. `code` is empty where there is none, or none that can be read."""

    folder: Path
    code: str = ""
    seed: int = 0
    title: str = ""
    digests: Mapping[str, str] = field(default_factory=dict)  # by variant
    students: tuple[Student, ...] = ()
    stamps: Mapping[str, str] = field(default_factory=dict)  # by file, for those that are still there

    @property
    def files(self) -> set[str]:
        """The PDFs that are a build's and not the user's."""
        names = {pdf_name(output, variant) for output in FOLDERS for variant in self.digests}
        names |= {KEY_PDF, PRINT_PDF} if self.code else set()
        return {name for name in names if (self.folder / name).is_file()} | set(self.stamps)

    def guard(self, code: str, variants: Iterable[str]) -> None:
        """Refuse to replace another exam, to drop a variant, or to write over a file of unknown origin."""
        ids = set(variants)
        if self.code and self.code != code:
            raise InputError(
                f"{self.folder} holds a different exam ('{self.title}', seed {self.seed}). "
                "Choose another folder with --out, or replace that exam with --force."
            )
        if dropped := [variant for variant in self.digests if variant not in ids]:
            shown = ", ".join(dropped[:3]) + (", …" if len(dropped) > 3 else "")
            raise self.refusal(f"drop {len(dropped)} of its {len(self.digests)} variants ({shown})")
        names = [
            pdf_name(output, variant) for output in FOLDERS for variant in sorted(ids - set(self.digests))
        ]
        for name in names if self.code else [RECORD, KEY_CSV, KEY_PDF, PRINT_PDF, *self.stamps, *names]:
            if (self.folder / name).exists():
                cause = (
                    "is no record of an exam that can be read"
                    if name == RECORD
                    else f"is not in any {RECORD}"
                )
                fix = "Choose another folder with --out, or replace it with --force."
                raise InputError(f"{self.folder / name} {cause}. {fix}")

    def refusal(self, harm: str) -> InputError:
        return InputError(
            f"{self.folder} holds this exam, and this build would {harm}: papers already printed could not "
            f"be graded. Choose another folder with --out, or go ahead with --force --seed {self.seed}."
        )

    def carry_over(self, stage: Path) -> None:
        """Put the user's own files from the PDF folders into `stage`, as those folders are replaced whole."""
        ours = self.files
        for name in FOLDERS.values():
            source = self.folder / name
            if source.exists() and not source.is_dir():
                raise InputError(f"{source}: this file is in the way of a folder. Move it, or use --out.")
            for path in source.iterdir() if source.is_dir() else ():
                target = stage / name / path.name
                if f"{name}/{path.name}" not in ours and not target.exists():
                    target.parent.mkdir(exist_ok=True)
                    if path.is_dir() and not path.is_symlink():
                        shutil.copytree(path, target, symlinks=True, copy_function=link)
                    else:
                        link(path, target)


def link(source: Path | str, target: Path | str) -> None:
    """Give a file a second name, or copy it where the file system cannot."""
    try:
        os.link(source, target, follow_symlinks=False)
    except (OSError, NotImplementedError):
        shutil.copy2(source, target, follow_symlinks=False)


def read_earlier(folder: Path) -> Earlier:
    header: dict[str, Any] = {}
    digests, students = {}, []
    known = {each.name for each in fields(Student)}
    stamps = _read_stamps(folder)
    try:
        for record in read_variants(folder / RECORD, header):
            digests[_plain_name(record["id"])] = record_digest(to_line(record))
            if student := record.get("student"):
                students.append(Student(**{name: str(student[name]) for name in known & set(student)}))
        code, seed, title = str(header["exam"]), int(header["seed"]), str(header["title"])
    except (OSError, InputError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return Earlier(folder, stamps=stamps)
    return Earlier(folder, code, seed, title, digests, tuple(students), stamps)


def _plain_name(variant: str) -> str:
    if not variant.isalnum():
        raise ValueError(variant)
    return variant


def _read_stamps(folder: Path) -> dict[str, str]:
    try:
        stamps = dict(json.loads((folder / STAMPS).read_bytes()))
    except (OSError, ValueError, TypeError, RecursionError):
        return {}
    present = [
        path.relative_to(folder).as_posix()
        for part in ("", *FOLDERS.values())
        for path in sorted((folder / part).glob("*.pdf"))
        if path.is_file()
    ]
    return {name: str(stamps[name]) for name in present if name in stamps}


def write_stamps(stage: Path, stamps: Mapping[str, str]) -> None:
    if stamps:
        (stage / STAMPS).write_text(json.dumps(stamps, indent=0, sort_keys=True) + "\n", encoding="utf-8")
