"""The page of `haikan serve`. Its routes are for the page alone, and are no public interface."""
