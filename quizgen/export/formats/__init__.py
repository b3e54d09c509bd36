"""A writer for each format that `quizgen export` offers."""
