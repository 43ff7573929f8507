"""Simulates handwriting and scanning, for the demo, the tests and the benchmark."""
