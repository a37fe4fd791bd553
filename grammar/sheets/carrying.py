"""A button's message holds only what its query needs. The rest of what the chat knew is kept beside it."""

from grammar.sheets.forms import FORMS, fill
from grammar.sheets.roles import PULLEYS, SWAPPED, Ask, Role
from grammar.sheets.sheet import Sheet
from grammar.sheets.worked_out import with_what_was_worked_out


def carried_over(earlier: Sheet, sheet: Sheet) -> Sheet:
    """`sheet`, with each fact of `earlier` that makes no difference to it. The pulleys must be the same ones."""
    if sheet.ask is Ask.TENSION and not sheet.facts:
        return with_what_was_worked_out(earlier, Sheet(sheet.ask, earlier.facts))
    if sheet.ask not in FORMS or _sizes(earlier) != _sizes(sheet) or not _sizes(sheet):
        return sheet
    sides = {fact.number: role for role, fact in earlier.pulleys().items()}
    named = {sides[fact.number] if role in PULLEYS else role: fact for role, fact in sheet.facts.items()}
    tries = [Sheet(sheet.ask, named)] if len(named) == len(sheet.facts) else []
    sheet = next((each for each in tries if _asks_the_same(each, sheet)), sheet)
    for role, fact in earlier.facts.items():
        more = sheet.with_facts({role: fact})
        if role not in (*sheet.facts, *PULLEYS, *SWAPPED, Role.SECTION, Role.KIND) and _asks_the_same(more, sheet):
            sheet = more
    return sheet


def _asks_the_same(one: Sheet, two: Sheet) -> bool:
    return (fill(one), one.section) == (fill(two), two.section)


def _sizes(sheet: Sheet) -> list[float]:
    return sorted(fact.number for fact in sheet.pulleys().values())
