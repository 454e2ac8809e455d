"""Speed, measured as ratios within one run. docs/benchmarks.md gives the figures and the method."""
