"""The desk as an LTI tool: who is let in, which papers an activity has, and marks sent back."""
