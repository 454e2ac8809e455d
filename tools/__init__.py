"""Scripts for those who work on haikan. They are not installed."""
