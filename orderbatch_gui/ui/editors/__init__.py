"""The editors of orders and shelves."""
