"""The release's commands and Python names still work, and every name that is published today exists."""

import dataclasses
import inspect
import pkgutil
import re
from importlib import import_module
from pathlib import Path

import pytest

import quizgen
from quizgen.cli import main
from tests.release.stored import listed

ROOT = Path(__file__).parents[2]
DOCS = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")), *sorted(ROOT.glob("examples/**/*.md"))]
NAMES = listed("names")


def check_calls(function, parameters):
    """The shortest and the longest call that the release took still bind, each argument to its own name."""
    signature = inspect.signature(function)
    public = [each for each in parameters if not each.startswith("_")]
    for written in (public, [each for each in public if not each.endswith("=")]):
        names = [each.strip("*=") for each in written]
        placed = [each.strip("=") for each in written if not each.startswith("*")]
        bind = signature.bind if public == parameters else signature.bind_partial
        bound = bind(*placed, **{name: name for name in names if name not in placed})
        assert bound.arguments == {name: name for name in names}


@pytest.mark.parametrize("name", NAMES)
def test_a_released_name_takes_its_arguments_and_has_its_attributes(name):
    found, released = pkgutil.resolve_name(name), NAMES[name]
    if "parameters" in released:
        check_calls(found, released["parameters"])
    fields = [field.name for field in dataclasses.fields(found)] if dataclasses.is_dataclass(found) else []
    assert [each for each in released.get("attributes", []) if each not in [*fields, *dir(found)]] == []
    for method, parameters in released.get("methods", {}).items():
        check_calls(getattr(found, method), parameters)


@pytest.mark.parametrize(
    "changed", [lambda a, *, c=0: 0, lambda b, a, c=0: 0, lambda a, b, c: 0, lambda a, b, c=0, *, d: 0]
)
def test_a_dropped_moved_or_newly_required_parameter_is_noticed(changed):
    check_calls(lambda a, b, c=0, d=0: 0, ["a", "b", "*c="])
    with pytest.raises((TypeError, AssertionError)):
        check_calls(changed, ["a", "b", "*c="])


@pytest.mark.parametrize(("command", "flags"), listed("commands").items())
def test_a_released_command_has_its_flags_and_their_choices(capsys, command, flags):
    with pytest.raises(SystemExit) as stop:
        main([command, "--help"])
    assert stop.value.code == 0
    usage = capsys.readouterr().out.partition("\n\n")[0]
    today = dict(re.findall(r"(--[\w-]+)(?:\s+\{(.*?)\})?", usage))
    assert [flag for flag in flags if flag not in today] == []
    for flag, choices in flags.items():
        assert not today[flag] or set(map(str, choices)) <= set(today[flag].split(","))


def exists(name):
    try:
        pkgutil.resolve_name(name)
    except (ImportError, AttributeError):
        return False
    return True


def test_every_name_in_todays_docs_exists():
    text = "\n".join(path.read_text(encoding="utf-8") for path in DOCS)
    names = set(re.findall(r"(?<![\w/-])quizgen(?:\.[A-Za-z_]\w*)+", text))
    for module, imported in re.findall(r"from (quizgen[\w.]*) import (\w+(?:, \w+)*)", text):
        names.update(f"{module}.{name}" for name in imported.split(", "))
    assert "quizgen.build_exam" in names
    assert [name for name in sorted(names) if not exists(name)] == []


def test_every_source_file_in_todays_docs_exists():
    text = "\n".join(path.read_text(encoding="utf-8") for path in DOCS)
    paths = set(re.findall(r"\bquizgen/[\w/]+\.py\b", text))
    assert paths
    assert [path for path in sorted(paths) if not (ROOT / path).is_file()] == []


def test_every_name_that_a_package_lists_exists():
    packages = [each.name for each in pkgutil.walk_packages(quizgen.__path__, "quizgen.") if each.ispkg]
    names = [
        f"{p}.{name}" for p in ("quizgen", *packages) for name in getattr(import_module(p), "__all__", ())
    ]
    assert "quizgen.mechanics.solve" in names
    assert [name for name in names if not exists(name)] == []
