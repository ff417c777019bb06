"""The guided path from a text to the first cards, for a language that has no pack."""
