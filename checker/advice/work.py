"""Searches are bounded by counts and never by the clock, so that the same input gives the same bytes."""


class Allowance:
    def __init__(self, turns: int) -> None:
        self.left = turns

    @classmethod
    def for_size(cls, size: int, work: int, least: int, most: int) -> "Allowance":
        """The larger the design, the fewer turns."""
        return cls(min(max(work // size, least), most))

    def take(self) -> bool:
        if self.left == 0:
            return False
        self.left -= 1
        return True
