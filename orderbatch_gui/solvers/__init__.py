"""Turns a problem into a plan; `solve.solve` is the one entry."""
