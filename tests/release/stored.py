"""The first release's files, which tests/data/format1/README.md describes."""

import json
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "data" / "format1"
BANK = FOLDER / "bank"


def read_json(path):
    return json.loads(path.read_text(encoding="utf-8"))


def listed(name):
    """One of the release's lists."""
    return read_json(FOLDER / "lists" / f"{name}.json")
