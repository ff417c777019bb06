"""The one way to do work in the background."""
