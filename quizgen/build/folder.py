"""What an output folder already holds, and what of it a new build may replace."""

import json
import os
import shutil
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.record.read import Summary, read_summary
from quizgen.exams.record.write import RECORD

# The folder of each PDF that a variant has, by its name in --only.
FOLDERS = {"quiz": "quizzes", "solutions": "solutions", "sheets": "sheets"}
KEY_PDF = "answer-key.pdf"
KEY_CSV = "answer-key.csv"
PRINT_PDF = "print.pdf"
EARLIER_PDF = "print-earlier.pdf"
NEW_PDF = "print-new.pdf"
HANDOUTS = {False: "handout.pdf", True: "handout-large.pdf"}  # by whether it is in large print
# Lists each PDF that a build wrote with a digest of its content, so that the next can keep it if unchanged.
STAMPS = ".stamps.json"


def pdf_name(output: str, variant: str) -> str:
    return f"{FOLDERS[output]}/{variant}.pdf"


@dataclass(frozen=True, kw_only=True)
class Earlier(Summary):
    """An output folder, with the exam that an earlier build left in it, if any."""

    folder: Path
    stamps: Mapping[str, str]  # by file, for those that are still there

    @property
    def files(self) -> set[str]:
        """The PDFs that a build wrote, as opposed to the user's own."""
        names = {pdf_name(output, variant) for output in FOLDERS for variant in self.owners}
        names |= {KEY_PDF, PRINT_PDF} if self.code else set()
        return {name for name in names if (self.folder / name).is_file()} | set(self.stamps)

    def guard(self, code: str, variants: Iterable[str]) -> None:
        """Refuse to replace another exam, or to write over a file of unknown origin."""
        ids = set(variants)
        if self.code and self.code != code:
            raise InputError(
                f"{self.folder} holds a different exam ('{self.title}', seed {self.seed}). "
                "Choose another folder with --out, or replace that exam with --force."
            )
        names = [
            pdf_name(output, variant) for output in FOLDERS for variant in sorted(ids - set(self.owners))
        ]
        names += [NEW_PDF] if ids - set(self.owners) and NEW_PDF not in self.stamps and self.code else []
        for name in names if self.code else [RECORD, KEY_CSV, KEY_PDF, PRINT_PDF, *self.stamps, *names]:
            if (self.folder / name).exists():
                cause = (
                    "is no record of an exam that can be read"
                    if name == RECORD
                    else f"is not in any {RECORD}"
                )
                fix = "Choose another folder with --out, or replace it with --force."
                raise InputError(f"{self.folder / name} {cause}. {fix}")

    def refusal(self, harm: str, hint: str = "") -> InputError:
        return InputError(
            f"{self.folder} holds this exam, and this build would {harm}: papers already printed could not "
            f"be graded. Choose another folder with --out, or go ahead with --force --seed {self.seed}.{hint}"
        )

    def save_print_file(self, stage: Path) -> bool:
        """Keep print.pdf under another name, if that is free, for when it is the only copy of some papers."""
        if not (self.folder / PRINT_PDF).is_file() or (self.folder / EARLIER_PDF).exists():
            return False
        link(self.folder / PRINT_PDF, stage / EARLIER_PDF)
        return True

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
    return Earlier(**vars(read_summary(folder / RECORD)), folder=folder, stamps=_read_stamps(folder))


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
