"""Reads back the sheet that `haikan sheet` writes, by its own labels and from nothing but what it shows."""
