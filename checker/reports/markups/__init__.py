"""A copy of the drawings, with each violation marked at its place."""
