"""What the law and the manual say, read from rules/."""
