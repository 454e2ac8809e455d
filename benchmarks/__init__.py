"""Speed, measured as ratios within one run. docs/benchmarks.md gives the figures and the method."""

# The work, its measure, the target, and whether that is met.
Row = tuple[str, float, str, bool]
