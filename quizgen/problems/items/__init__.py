"""One module for each sort of part: it turns a part and a variant's values into items."""
