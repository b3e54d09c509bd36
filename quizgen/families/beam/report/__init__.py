"""What `quizgen solve` says of a beam or a section."""
