"""The rules of the layout that import-linter has no contract for."""

from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import grimp

import quizgen

PACKAGE = Path(quizgen.__file__).parent


def test_no_files_import_each_other_in_a_circle():
    """Imports inside functions and under TYPE_CHECKING count too."""
    graph = grimp.build_graph("quizgen", cache_dir=None)
    # The top module only offers the jobs by name, and loads each on first use.
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules - {"quizgen"}}
    assert len(list(TopologicalSorter(imports).static_order())) >= len(imports) > 100


def test_no_folder_has_more_than_fifteen_modules():
    modules = Counter(path.parent for path in PACKAGE.rglob("*.py") if not path.name.startswith("__"))
    assert {folder: count for folder, count in modules.items() if count > 15} == {}
