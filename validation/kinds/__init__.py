"""A folder for each kind of card. Its `cards.py` joins `review.registry`; it may have `exports`, `urls`, `tags`."""
