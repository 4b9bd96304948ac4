"""Tables and notes as a contractor wrote them, read from plain grids of cells."""
