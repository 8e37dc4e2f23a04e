"""Pick lists and other sheets, drawn on any QPaintDevice."""
