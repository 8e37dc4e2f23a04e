"""The working day, what a clerk can do to it, and its saved file."""
