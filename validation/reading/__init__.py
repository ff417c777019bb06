"""Read and search running text, with what every kind of card knows of its words."""
