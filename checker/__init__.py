"""Recomputes and checks the friction-loss calculation of sprinkler and hydrant piping."""
