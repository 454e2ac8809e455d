"""The changes that may cure each kind of failure. planning.py tries them."""
