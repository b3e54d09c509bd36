"""A model file solved, and told as JSON, text or PDF. See docs/solver.md."""

from quizgen.solving.solved import SolvedModel, solve_model

__all__ = ["SolvedModel", "solve_model"]
