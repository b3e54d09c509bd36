"""JSON Schemas of the files that users write, for editors to complete and check them."""

from __future__ import annotations

import json
from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from quizgen.errors import InputError, suggest
from quizgen.exams.schema import ExamShape
from quizgen.problems.schema import ModelShape, ProblemShape
from quizgen.yamlfiles.shapes import Shape

_SHAPES: dict[str, type[Shape]] = {"problem": ProblemShape, "exam": ExamShape, "model": ModelShape}
# A case or a part may supply half of one of these, and the rest of the file the other half.
_MERGED = ("BeamShape", "SectionShape", "MaterialShape")


class _Untitled(GenerateJsonSchema):
    """A field's title would only repeat its key."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema(kind: str) -> dict[str, Any]:
    """The schema of a "problem", an "exam" or a "model" file.

    >>> json_schema("exam")["required"]
    ['questions']
    """
    if kind not in _SHAPES:
        raise InputError(f"there is no schema '{kind}'. {suggest(kind, _SHAPES)}")
    schema = _SHAPES[kind].model_json_schema(schema_generator=_Untitled)
    if kind == "problem":
        _allow_overlays(schema)
    for definition in schema["$defs"].values():
        definition.pop("title", None)
    head = {"$schema": _Untitled.schema_dialect, "title": f"quizgen {kind} file"}
    return head | schema | head


def schema_text(kind: str) -> str:
    """What `quizgen schema` prints, and the `schemas` folder holds."""
    return json.dumps(json_schema(kind), indent=2) + "\n"


def _allow_overlays(schema: dict[str, Any]) -> None:
    definitions, keys = schema["$defs"], schema["properties"]
    for name in _MERGED:
        del definitions[name]["required"]
    shared = {key: {"$ref": f"#/properties/{key}"} for key in keys if key not in ("format", "cases")}
    keys["cases"]["additionalProperties"] = {
        "type": "object",
        "additionalProperties": False,
        "properties": shared,
    }
    model = definitions["PartShape"]["properties"]["model"]
    model["anyOf"] = [{"$ref": "#/$defs/ModelShape"}, {"type": "null"}]
