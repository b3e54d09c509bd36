"""Building an exam into a folder: its record, quizzes, solutions, answer sheets, key and print file."""

from quizgen.build.run import DEFAULT_VARIANTS, OUTPUTS, Built, build

__all__ = ["DEFAULT_VARIANTS", "OUTPUTS", "Built", "build"]
