"""Bring an existing lexicon into a project: upload, preview, confirm, and perhaps remove."""
