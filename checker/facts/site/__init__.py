"""Facts of distribution systems."""
