"""What a reading takes from the chat besides its sheet: the unit, and what the last answer worked out."""

from dataclasses import replace

from grammar.ranking.search import Candidate, Search
from grammar.sheets.forms import FORMS
from grammar.sheets.roles import group_of
from grammar.sheets.sheet import Sheet
from grammar.sheets.worked_out import with_what_was_worked_out
from grammar.verdict.completing import answerable

_MAIN_LENGTHS = ("wheel", "distance", "outside", "core", "measured")


def follows(candidate: Candidate, search: Search) -> bool:
    return search.earlier is not None and candidate.move != "afresh" and candidate.sheet.ask in FORMS


def settled(candidate: Candidate, search: Search, default_unit: str | None) -> Candidate:
    sheet, named = candidate.sheet, [use.phrase.fact for use in candidate.uses]
    if search.earlier and follows(candidate, search):
        misfit = not search.message.said.isdisjoint(("fit.loose", "fit.tight", "cue.still"))
        sheet = with_what_was_worked_out(search.earlier, sheet, misfit=misfit)
        named += search.earlier.facts.values()
    if default_unit and not any(fact.is_length for fact in named):
        sheet = _in_unit(sheet, default_unit)
    return replace(candidate, sheet=sheet)


def _in_unit(sheet: Sheet, unit: str) -> Sheet:
    """Unless that makes a possible drive impossible. A belt alone has the unit that its width tells."""
    lengths = {role: group_of(role) for role, fact in sheet.facts.items() if fact.is_length and not fact.section}
    main = [role for role, group in lengths.items() if group in _MAIN_LENGTHS]
    main += [role for role, group in lengths.items() if main and group == "belt"]
    changed = sheet.with_facts({role: replace(sheet.facts[role], unit=unit) for role in main})
    return changed if answerable(changed) or not answerable(sheet) else sheet
