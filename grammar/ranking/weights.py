"""The ranker's weights: for each choice that it makes, a table with a row for each clue."""

import json
import lzma
import sys
from array import array
from bisect import bisect_right
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from math import exp, log
from zlib import crc32

#: Weights are kept as whole numbers of this.
STEP = 1 / 64
FILE = "weights.xz"


def keys_of(clues: Iterable[str]) -> Iterator[int]:
    """Clues are kept as checksums, which take a twentieth of the memory that their text would."""
    return map(crc32, map(str.encode, clues))


class Table:
    """`keys` are in order, and `values` holds their rows end to end."""

    def __init__(self, columns: Sequence[str], keys: "array[int]", values: "array[int]") -> None:
        self.columns, self.keys, self.values = tuple(columns), keys, values

    def sums(self, clues: Iterable[str], start: Sequence[int] | None = None) -> list[int]:
        width, values = len(self.columns), self.values
        rows = [values[row * width : (row + 1) * width] for row in self._rows(clues) if row >= 0]
        return list(map(sum, zip(start or [0] * width, *rows, strict=True)))

    def weights(self, clues: Collection[str], column: str = "") -> dict[str, float]:
        width, at, rows = len(self.columns), self.columns.index(column), zip(clues, self._rows(clues), strict=True)
        return {clue: STEP * self.values[row * width + at] if row >= 0 else 0.0 for clue, row in rows}

    def _rows(self, clues: Iterable[str]) -> list[int]:
        """Negative for a clue that has none."""
        keys = self.keys
        return [row if keys[row := bisect_right(keys, wanted) - 1] == wanted else -1 for wanted in keys_of(clues)]

    def chances(self, sums: Sequence[int], allowed: Sequence[str]) -> dict[str, float]:
        """The log of the probability of each allowed column."""
        scores = dict(zip(self.columns, sums, strict=True))
        return dict(zip(allowed, log_shares([STEP * scores[name] for name in allowed]), strict=True))

    def choose(self, clues: Iterable[str], allowed: Sequence[str]) -> dict[str, float]:
        return self.chances(self.sums(clues), allowed) if len(allowed) > 1 else {allowed[0]: 0.0}


@dataclass(frozen=True)
class Weights:
    """`trained_on` is a digest of the corpus and of the code that turns it into clues."""

    tables: Mapping[str, Table]
    trained_on: str = ""

    def packed(self) -> bytes:
        """A line of JSON that names each table's columns, then its 32-bit keys and 16-bit weights, little-endian."""
        sizes = {name: [table.columns, len(table.keys)] for name, table in self.tables.items()}
        head = json.dumps({"trained_on": self.trained_on, "tables": sizes}).encode()
        arrays = (each for table in self.tables.values() for each in (table.keys, table.values))
        body = b"".join(_little_endian(each).tobytes() for each in arrays)
        # A small dictionary keeps the memory that unpacking needs small.
        return lzma.compress(head + b"\n" + body, filters=[{"id": lzma.FILTER_LZMA2, "dict_size": 1 << 18}])


@cache
def shipped() -> Weights:
    with (files("grammar.ranking") / FILE).open("rb") as packed, lzma.open(packed) as file:
        head, tables = json.loads(file.readline()), {}
        for name, (columns, rows) in head["tables"].items():
            keys, values = array("I", file.read(4 * rows)), array("h", file.read(2 * rows * len(columns)))
            tables[name] = Table(columns, _little_endian(keys), _little_endian(values))
    return Weights(tables, head["trained_on"])


def log_shares(scores: Sequence[float]) -> list[float]:
    top = max(scores)
    whole = top + log(sum(exp(score - top) for score in scores))
    return [score - whole for score in scores]


def _little_endian(values: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        values = array(values.typecode, values)
        values.byteswap()
    return values
