"""A compiled question, and that question with one student's values."""
