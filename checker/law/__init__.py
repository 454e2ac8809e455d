"""What the law and the manual say, read from rules/tables/ and checked on load. Nothing here knows a design."""
