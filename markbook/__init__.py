"""A class's answers from every source, the teacher's marks, and the results."""
