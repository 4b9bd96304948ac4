"""The review in a browser: a thin front on the functions that the commands use."""
