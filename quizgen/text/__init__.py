"""Text with maths in it, as a small tree that every output format renders in its own way."""
