"""A folder for each kind of card. Its `kind.py` joins `runs.registry`, and `models.py` has any tables of its own."""
