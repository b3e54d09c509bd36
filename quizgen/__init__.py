"""Randomised, auto-graded quizzes on beam bending and shear."""

__version__ = "0.1.0"
