"""A module for each type of part, which turns the part and a variant's values into items."""
