"""PDF drawing sets: their sheets, and the schedules on them."""
