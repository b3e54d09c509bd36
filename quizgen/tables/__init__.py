"""Reading CSV, TSV, XLSX and ODS tables, and writing ones in which no cell can act as a formula."""

from quizgen.tables.cells import fold
from quizgen.tables.read import Row, Table, read_tables
from quizgen.tables.write import write_csv, write_xlsx

__all__ = ["Row", "Table", "fold", "read_tables", "write_csv", "write_xlsx"]
