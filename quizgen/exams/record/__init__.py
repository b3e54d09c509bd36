"""exam.json: the record of an exam. No other package knows its layout."""
