"""A project's lexicon at work on running text: annotated corpora, and search in them."""
