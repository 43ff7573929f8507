"""From one student's answers to their marks, with a module for each kind of answer."""
