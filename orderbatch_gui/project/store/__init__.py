"""The day on disk: the project file, its lock, and autosave."""
