"""Each form in which a model is saved, opened as the same `Model`."""
