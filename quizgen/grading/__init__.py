"""From responses to grades: tables, scans, scoring, statistics and reports."""
