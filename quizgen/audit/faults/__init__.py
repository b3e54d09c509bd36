"""Faults of a question whose key is right, but which does not test what it is meant to."""
