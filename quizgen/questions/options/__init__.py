"""Choosing an item's wrong options."""
