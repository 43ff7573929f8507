"""Formulas: parsed into a tree that keeps the author's order, checked, and evaluated in SI."""
