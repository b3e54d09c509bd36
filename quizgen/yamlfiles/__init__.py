"""Users' YAML files: reading them, checking their shape, and naming the line of a fault."""
