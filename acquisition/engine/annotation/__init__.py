"""Give each word of a running text its lemma and cell, chosen by context."""
