"""The problem bank, and checking an answer."""
