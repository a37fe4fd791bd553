"""`python -m grammar MESSAGE [FOLLOW-UP ...]`: show how the last message is read, after those before it."""

import sys

from grammar.exact.commands import read_command, read_sheet
from grammar.problems import Unreadable
from grammar.ranking.explaining import explanation
from grammar.reader import follow, search
from grammar.sheets.forms import FORMS
from grammar.sheets.sheet import Sheet


def main(*before: str, text: str) -> None:
    earlier: Sheet | None = None
    for message in before:
        try:
            sheet = follow(earlier, message).sheet
        except Unreadable as problem:
            sheet = problem.sheet
        earlier = read_sheet(sheet.text()) if sheet and sheet.ask in FORMS else earlier
    if sheet := read_command(text):
        print(f"Exact: {sheet.text()}")
    else:
        print(*explanation(search(text, earlier)), sep="\n")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    try:
        main(*sys.argv[1:-1], text=sys.argv[-1])
    except Unreadable as refusal:
        sys.exit(repr(refusal))
