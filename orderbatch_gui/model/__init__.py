"""Orders, layout, settings and plans as immutable data, with their cost and validity."""
