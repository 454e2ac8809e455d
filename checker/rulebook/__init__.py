"""The rule language: reading rule files, laying a local pack over them, and judging facts by them."""
