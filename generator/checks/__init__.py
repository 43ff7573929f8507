"""Finds a bad exam before the students do."""
