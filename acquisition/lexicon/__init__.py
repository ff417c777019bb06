"""Claims, the entries made from them, imports and look-up."""
