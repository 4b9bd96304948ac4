"""Facts of building piping, appliances and rooms."""
