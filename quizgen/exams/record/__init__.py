"""exam.json, from which an exam is graded whatever has changed since. Only this package knows its layout."""
