"""Proves how cheap a plan can be, and finds that plan; docs/proof.md has the reasoning."""
