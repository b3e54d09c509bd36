"""Starting a problem file."""

import json
from pathlib import Path

from quizgen.errors import InputError
from quizgen.files import safe_name
from quizgen.problems.bank import Bank
from quizgen.problems.folders import SUFFIXES
from quizgen.resources import TEMPLATES


def new_problem(name: str | Path, *, like: str | None = None) -> Path:
    """Write NAME.yaml: a working, commented problem, or a copy of the bundled problem `like`.

    `name` may start with a folder. A file that exists is never replaced.
    """
    path = Path(name)
    stem = path.stem if path.suffix.lower() in SUFFIXES else path.name
    _check_name(stem, path)
    path = path if path.suffix.lower() in SUFFIXES else path.with_name(f"{stem}.yaml")
    taken = [each for each in (path, *map(path.with_suffix, SUFFIXES)) if each.exists() or each.is_symlink()]
    if taken:
        raise InputError(f"{taken[0]}: this file exists, and is left as it is. Choose another name.")
    content = Bank().problem(like).path.read_bytes() if like else _starter(stem).encode()
    path.parent.mkdir(parents=True, exist_ok=True)
    stream = path.open("xb")
    try:
        with stream:
            stream.write(content)
    except BaseException:
        path.unlink()
        raise
    return path


def _check_name(stem: str, path: Path) -> None:
    if stem != (usable := safe_name(stem)) or not stem.strip("_"):
        example = usable.replace("_", "-").strip("-") or "my-beam"
        raise InputError(
            f"'{stem}' cannot name a problem. Use up to 50 letters, digits and hyphens: {example}."
        )
    if stem == "mistakes":
        raise InputError("'mistakes' is the name of a bank's catalogue of mistakes. Choose another.")
    if path.parent.name in ("steps", "exams"):
        raise InputError(f"{path.parent}: a bank keeps its {path.parent.name} there. Choose another folder.")


def _starter(stem: str) -> str:
    words = " ".join(stem.replace("-", " ").replace("_", " ").split())
    title = json.dumps(words[:1].upper() + words[1:], ensure_ascii=False)
    starter = (TEMPLATES / "authoring" / "problem.yaml").read_text(encoding="utf-8")
    return starter.replace("title: Timber cantilever", f"title: {title}")
