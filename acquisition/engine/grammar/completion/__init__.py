"""Fill the empty cells of a table from the forms that are given."""
