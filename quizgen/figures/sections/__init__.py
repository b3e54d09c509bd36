"""Pictures of a cross-section, and of the stress on it."""
