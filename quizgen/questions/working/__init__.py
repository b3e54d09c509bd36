"""The pieces of a worked solution: its order, its digits, its tables and its figures."""
