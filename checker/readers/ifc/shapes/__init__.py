"""Vectors, placements, curves and solids, in metres."""
