"""Checking files in processes of their own, here or on an executor."""
