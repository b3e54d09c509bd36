"""Auditing problems: generate many variants, and test what a student would be given."""

from quizgen.audit.report import Audit, Finding, ItemReport, ProblemReport
from quizgen.audit.run import check

__all__ = ["Audit", "Finding", "ItemReport", "ProblemReport", "check"]
