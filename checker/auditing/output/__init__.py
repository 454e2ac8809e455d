"""The audit folder, and all that is written in it."""
