"""Reads question and exam files, keeping the line of every key."""
