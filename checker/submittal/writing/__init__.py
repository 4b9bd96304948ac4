"""Writing submittals: starters, templates and edits."""
