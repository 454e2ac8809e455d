"""The rest of a review: deciding on findings, comparing a resubmission, and the letter."""
