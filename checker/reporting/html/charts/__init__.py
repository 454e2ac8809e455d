"""Charts of supply and demand, in SVG."""
