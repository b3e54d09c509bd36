"""Exams as files that learning management systems import: one module per format."""
