"""The exam file, rosters, assembling variants, and exam.json."""
