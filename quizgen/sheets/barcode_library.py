"""zxingcpp, which everything imports from here: Ctrl-C while it is loading would abort Python."""

from quizgen.parallel import uninterrupted

with uninterrupted():
    import zxingcpp

__all__ = ["zxingcpp"]
