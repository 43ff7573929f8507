"""Turns the questions of a Moodle XML file into question files."""
