"""Pages to PDF: one view of each page, laid out by WeasyPrint's or Typst's templates."""
