"""How steps are set out in a solution: as an equation, beside a figure, or in a table."""
