"""Browse and edit entries."""
