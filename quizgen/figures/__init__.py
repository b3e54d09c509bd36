"""Model to SVG."""
