"""Where in a message something was typed."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """A stretch of the message as it was typed: `text[start:end]`."""

    start: int
    end: int

    def of(self, text: str) -> str:
        return text[self.start : self.end]

    def through(self, other: "Place") -> "Place":
        return Place(min(self.start, other.start), max(self.end, other.end))
