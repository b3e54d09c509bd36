"""Families of problems, such as the beam. `family.py` says what each supplies; `registry.py` lists them."""
