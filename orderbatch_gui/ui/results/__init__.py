"""The plan on screen, and what a clerk does to its batches."""
