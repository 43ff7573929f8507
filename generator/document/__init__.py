"""What a paper or a solution says, as a small tree that knows nothing of its format."""
