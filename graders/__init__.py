"""From answers to marks: one module per kind of answer, and the results of a class."""
