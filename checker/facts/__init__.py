"""What the rules can ask about a design. Python measures these facts, and knows no limit.

A fact is None where there is nothing to look at, such as a claim that is not made, and Unsure where a field is missing.
"""
