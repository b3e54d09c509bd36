"""Ctrl-C aborts Python while these libraries are loading, so each is imported in one guarded place."""

import re
from pathlib import Path

import pytest

import quizgen


@pytest.mark.parametrize(
    ("library", "home"), [("pikepdf", "pdf_library.py"), ("zxingcpp", "barcode_library.py")]
)
def test_only_its_guard_imports_it(library, home):
    direct = re.compile(rf"^\s*(import|from) {library}\b", re.MULTILINE)
    sources = Path(quizgen.__file__).parent.rglob("*.py")
    assert [path.name for path in sources if direct.search(path.read_text("utf-8"))] == [home]
