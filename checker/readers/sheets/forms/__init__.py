"""Each form of file, as pages of cells."""
