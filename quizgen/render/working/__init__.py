"""Laying out the lines of a worked solution."""
