"""Builds the portable zip for Windows, and tries it under Wine. See docs/windows.md."""
