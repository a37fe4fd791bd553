"""The labelled messages. `tests/grammar/corpus/README.md` gives their form."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path

from grammar.exact.commands import read_sheet
from grammar.sheets.forms import FORMS
from grammar.sheets.roles import Ask
from grammar.sheets.sheet import Sheet

ROOT = Path(__file__).parents[2]
CORPUS = ROOT / "tests" / "grammar" / "corpus"


@dataclass(frozen=True)
class Example:
    """`label` is None where even a colleague would have to ask. `afresh` if it takes nothing from `earlier`."""

    text: str
    label: Sheet | None
    writer: str
    kind: str
    earlier: Sheet | None = None
    afresh: bool = False

    @property
    def is_promised(self):
        """Whether the tests hold the reader to it."""
        return self.kind in ("tidy", "manual", "labelled")


def files():
    return sorted(path for path in CORPUS.rglob("*") if path.suffix in (".jsonl", ".txt") and path.stem != "chatter")


def examples():
    return [example for path in files() for example in examples_in(path)]


def examples_in(path):
    lines, kind = path.read_text(encoding="utf-8").splitlines(), path.parent.name.replace(CORPUS.name, "tidy")
    if path.suffix == ".jsonl":
        lines = [f"{case['text']} => {case['reading']}" for case in map(json.loads, lines) if "reading" in case]
    sheets = []
    for line in lines:
        if " => " not in line:
            continue
        text, label = line.rsplit(" => ", 1)
        sheets = sheets if text.startswith("> ") else []
        sheet = None if label == "unclear" else read_sheet(label.removeprefix("new "))
        text = text.removeprefix("> ").replace("\\n", "\n")
        yield Example(text, sheet, path.stem, kind, sheets[-1] if sheets else None, label.startswith("new "))
        if sheet and sheet.ask in (Ask.UNDO, Ask.RESTART):
            sheets = sheets[:-1] if sheet.ask is Ask.UNDO else []
        elif sheet and sheet.ask in FORMS:
            sheets.append(sheet)


def digest():
    """Of what the weights are made from: the examples, and the words and phrases that they are read with."""
    phrases = ROOT / "grammar" / "phrases"
    sources = [*files(), *sorted(phrases.glob("words/*.toml")), phrases / "phrases.lark"]
    return hashlib.sha256("".join(path.read_text(encoding="utf-8") for path in sources).encode()).hexdigest()
