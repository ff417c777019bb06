"""A run's life: read, rank and publish. Kinds join it through `registry`."""
