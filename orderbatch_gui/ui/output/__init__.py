"""Printing, PDF and the Excel export, as the window offers them."""
