"""Shared steps that are written from the model, with their mistakes: `use: beam-statics` and the like."""
