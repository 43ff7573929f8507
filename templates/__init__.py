"""Layouts, and the words of each language. Data only."""
