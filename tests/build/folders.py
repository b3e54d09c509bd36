"""Reading a built folder back."""

import json


def snapshot(folder):
    """Everything in the folder, hidden files and empty folders too."""
    return {p.relative_to(folder).as_posix(): p.is_file() and p.read_bytes() for p in folder.rglob("*")}


def pdfs(folder):
    return {name for name in snapshot(folder) if name.endswith(".pdf")}


def record(folder):
    return json.loads((folder / "exam.json").read_text(encoding="utf-8"))


def roster(folder, *names):
    path = folder / "roster.csv"
    rows = [f"{1001 + index},{name}" for index, name in enumerate(names)]
    path.write_text("\n".join(["student_id,name", *rows]), encoding="utf-8")
    return path
