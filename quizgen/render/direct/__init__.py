"""Formulas, steps and figures drawn straight into an engine's PDF, each as one box with real text.

An engine's time goes by the box or the run of text, and a formula is dozens of them.
"""
