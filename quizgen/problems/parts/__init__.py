"""A problem's `parts`: what each asks, and how each type of part is read."""
