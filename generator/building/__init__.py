"""Writes a class's folder: papers, solutions, sources and sheets."""
