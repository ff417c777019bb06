"""How much of the corpora the lexicon holds."""
