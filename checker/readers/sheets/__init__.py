"""Reads a contractor's own calculation sheet, in whatever layout, as a route."""
