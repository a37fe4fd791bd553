"""Fold what phones type into the few characters that the grammar knows."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from grammar.place import Place

_FOLDS = {
    '"': "“”„‟″〃ʺ˝",
    "'": "‘’‚‛′´ʹʼ",
    "-": "‐‑‒–—―−",
    "/": "⁄∕",
    "x": "×✕✖",
    "ø": "⌀∅Φφ",
    "+": "➕",
    "°": "º˚",
    "#": "№",
}
_FOLDED = {odd: plain for plain, odds in _FOLDS.items() for odd in odds}
_LOOKALIKES = str.maketrans("АВСЕКМНОРТХасекморхΑΒΕΖΗΚΜΤΧ", "ABCEKMHOPTXacekmopxABEZHKMTX")
_WORD = re.compile(r"[^\W\d_]+")
_CYRILLIC = re.compile("[а-я]", re.IGNORECASE)
_INVISIBLE = {"Cf", "Mn", "Me"}


@dataclass(frozen=True)
class Folded:
    """Folded text, with the origin of each character."""

    text: str
    origins: tuple[int, ...]

    def place(self, start: int, end: int) -> Place:
        return Place(self.origins[start], self.origins[end - 1] + 1)


def fold(text: str) -> Folded:
    pairs = [(plain, index) for index, char in enumerate(text) for plain in _fold_character(char)]
    # A message pasted between quotes must not end in a foot or inch mark.
    if len(pairs) > 1 and pairs[0][0] == pairs[-1][0] and pairs[0][0] in "'\"":
        pairs = pairs[1:-1]
    return Folded(_in_one_script("".join(char for char, _ in pairs)), tuple(index for _, index in pairs))


def without_accents(words: str) -> str:
    return words if words.isascii() else "".join(map(_fold_character, words))


def _in_one_script(text: str) -> str:
    """Letters that look Latin are made so: all of them, or in a Russian message those of codes and marks."""
    if text.isascii():
        return text
    if not _CYRILLIC.search(text.translate(_LOOKALIKES)):
        return text.translate(_LOOKALIKES)

    def latin(word: re.Match[str]) -> str:
        typed, folded = word.group(), word.group().translate(_LOOKALIKES)
        mark = typed == "х" or (typed.isupper() and len(typed) <= 3 and typed != "В")  # В is section C in Russia.
        return folded if folded.isascii() and (mark or any(map(str.isascii, typed))) else typed

    return _WORD.sub(latin, text)


@lru_cache(maxsize=4096)
def _fold_character(char: str) -> str:
    if char in "\n\r\u2028":
        return "\n"
    if char.isspace() or unicodedata.category(char) in ("Cc", "Cs"):
        return " "
    if char.isascii() or char in _FOLDED:
        return _FOLDED.get(char, char)
    if char.isdecimal():
        return str(unicodedata.decimal(char))
    if char.isdigit() and not "₀" <= char <= "₉":
        return char  # A superscript is a power, not one more digit.
    parts = unicodedata.normalize("NFKD", char)
    plain = "".join(_FOLDED.get(part, part) for part in parts if unicodedata.category(part) not in _INVISIBLE)
    return f" {plain}" if "⁄" in parts else plain
