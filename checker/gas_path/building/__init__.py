"""The zones of building piping: what each pipe feeds, over what length, and what it can carry."""
