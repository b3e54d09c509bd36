"""Pictures of a beam: its elevation, and its shear and moment diagrams."""
