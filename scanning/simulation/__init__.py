"""Fills in papers and scans them by program, for the demo, the tests and the benchmark."""
