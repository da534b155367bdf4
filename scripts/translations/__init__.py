"""Keeping each translation in step with the English. docs/translating.md says how to use it."""
