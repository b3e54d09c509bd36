"""The formula language: parse, check dimensions, evaluate and typeset. It knows no mechanics."""
