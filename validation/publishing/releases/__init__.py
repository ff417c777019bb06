"""Frozen, numbered copies of a project's results."""
