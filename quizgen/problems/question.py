"""Where the first release kept `Question`, for programs that import it from here."""

from quizgen.questions.question import Question

__all__ = ["Question"]
