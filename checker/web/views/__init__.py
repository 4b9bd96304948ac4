"""A blueprint for each step of a review."""
