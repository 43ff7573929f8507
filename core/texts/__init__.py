"""An author's texts, with slots for a student's values."""
