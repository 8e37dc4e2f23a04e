"""Simulated annealing on the real cost, with groups of batches on separate cores."""
