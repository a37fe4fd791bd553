"""What `parse` gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from core import Note, Query
from grammar.place import Place
from grammar.sheets.sheet import Sheet


@dataclass(frozen=True)
class Reading:
    """A query, what was guessed or left out on the way to it, and where each of its fields was typed.

    `sheet` is all that is known of the drive, which may be more than the query holds.
    """

    query: Query
    notes: tuple[Note, ...]
    places: Mapping[str, Place]
    sheet: Sheet | None = field(default=None, compare=False)
