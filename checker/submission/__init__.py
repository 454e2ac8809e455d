"""The submission format, and everything for which one is refused."""
