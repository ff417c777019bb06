"""Uploaded texts, their shards and their sentences."""
