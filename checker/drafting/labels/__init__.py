"""Giving a drawing's text to what it describes."""
