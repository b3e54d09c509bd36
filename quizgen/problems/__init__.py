"""Problem files: reading them, and drawing variants of them."""
