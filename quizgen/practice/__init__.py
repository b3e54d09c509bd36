"""Student practice: a page that marks itself offline, a printable set, and a set for each graded student."""

from quizgen.practice.personal import personal_practice
from quizgen.practice.run import PracticeSet, practice

__all__ = ["PracticeSet", "personal_practice", "practice"]
