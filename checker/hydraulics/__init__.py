"""Losses, flows and heads, recomputed from the facts of the drawing alone."""
