"""Moodle's types of question, and the kinds of part that they become."""
