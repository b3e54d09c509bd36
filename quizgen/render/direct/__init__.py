"""Formulas, steps and figures drawn straight into WeasyPrint's PDF, each as one box with real text.

WeasyPrint spends about a millisecond on every box, and a formula in HTML is dozens of them.
"""
