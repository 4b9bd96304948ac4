"""Joining what was read into pipes, fittings and areas."""
