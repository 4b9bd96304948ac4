"""The memorandum."""
