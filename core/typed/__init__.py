"""Reads what students type: numbers with their units, and formulas."""
