"""Models as files write them."""

from dataclasses import asdict
from pathlib import Path

EXAMPLES = Path(__file__).parents[2] / "examples" / "solve"

JOIST = """\
beam:
  length: 4 m
  supports:
    - {type: pin, at: 0 m}
    - {type: roller, at: 4 m}
  loads:
    - type: distributed
      from: 0 m
      to: 4 m
      start: 5.8 kN/m
section:
  parts:
    - shape: rectangle
      width: 140 mm
      height: 240 mm
"""

_UNITS = {"force": "N", "moment": "N*m", "start": "N/m", "end": "N/m", "count": ""}
_KEYS = {"left": "from", "right": "to"}
_LOADS = {"PointLoad": "point", "Couple": "couple", "DistributedLoad": "distributed"}


def _written(item):
    return {
        _KEYS.get(key, key): f"{value} {_UNITS.get(key, 'm')}" if type(value) in (int, float) else value
        for key, value in asdict(item).items()
    }


def as_mapping(beam=None, section=None):
    """The solver's own input, in the form that `solve_model` reads."""
    model = {}
    if beam:
        model["beam"] = {
            "length": f"{beam.length} m",
            "supports": [_written(each) for each in beam.supports],
            "hinges": [f"{at} m" for at in beam.hinges],
            "EI": beam.EI and f"{beam.EI} N*m^2",
            "loads": [{"type": _LOADS[type(each).__name__], **_written(each)} for each in beam.loads],
        }
    if section:
        model["section"] = {
            "materials": {m.name: {"E": f"{m.E} Pa", "tension": m.tension} for m in section.materials},
            "parts": [{"shape": type(each).__name__, **_written(each)} for each in section.parts],
        }
    return model
