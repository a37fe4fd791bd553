"""What an answer found, as facts that the next question can use."""

from dataclasses import replace

from core import CenterResult, PulleyResult, Result, Unsolvable, solve
from core.families import sections
from core.units import MM_PER, is_length, symbol, to_mm
from grammar.sheets.forms import FORMS, fill, missing
from grammar.sheets.queries import diameter, query_of
from grammar.sheets.roles import PULLEYS, Ask, Role
from grammar.sheets.sheet import OPPOSITE, Fact, Facts, Sheet


def with_what_was_worked_out(earlier: Sheet, sheet: Sheet, *, misfit: bool = False) -> Sheet:
    """`sheet` follows `earlier`, and is given the pulley, the belt or the centers that were found for that.

    `misfit` if its message speaks of a belt that does not fit, which after `Try an A88` is the A88.
    """
    tries_again = misfit and Role.FIT in earlier.facts and Role.FIT in sheet.facts and Role.BY not in sheet.facts
    if sheet.ask is earlier.ask is Ask.PULLEY and _tries_a_pulley(earlier, sheet):
        return replace(sheet.without(Role.SIDE), ask=Ask.SPEED)
    if (sheet.ask is earlier.ask and not tries_again) or not (result := _solved(earlier)):
        return sheet
    if isinstance(result, PulleyResult):
        return _with_the_pulley(earlier, sheet, result)
    if isinstance(result, CenterResult):
        needs_centers = sheet.ask is Ask.SWAP or (sheet.ask is Ask.LENGTH and Role.CENTER not in sheet.facts)
        return sheet.with_facts(_centers(result)) if needs_centers and Role.CENTER not in sheet.facts else sheet
    is_the_same_belt = sheet.facts.get(Role.BELT) == earlier.facts.get(Role.BELT)
    was_replaced = earlier.ask is Ask.SWAP or Role.FIT in fill(earlier)
    needs_one = Role.BELT not in sheet.facts and sheet.ask in (Ask.LOOKUP, Ask.COMPARE, Ask.CENTER, Ask.SWAP)
    if is_the_same_belt and (was_replaced or needs_one):
        return sheet.with_facts(_belt(result))
    return sheet


def from_the_rims(sheet: Sheet) -> Fact | None:
    """The centers that a distance between the rims, or across both, comes to."""
    pulleys = [pulley for pulley in sheet.pulleys().values() if pulley.is_length]
    typed = sheet.facts.get(Role.GAP) or sheet.facts.get(Role.OVERALL)
    if typed is None or len(pulleys) < 2 or sheet.ask is Ask.SWAP or Role.CENTER_MAX in sheet.facts:
        return None
    radii = sum(diameter(pulley) * MM_PER[pulley.unit] for pulley in pulleys) / 2
    meant = typed.size + (radii if Role.GAP in sheet.facts else -radii)
    return replace(typed, number=round(meant / MM_PER[typed.unit], 4))


def _tries_a_pulley(earlier: Sheet, sheet: Sheet) -> bool:
    """`closest I have is a 7`, after a pulley was sized, asks what speed that one gives."""
    before, now = earlier.pulleys(), sheet.pulleys()
    return len(before) == 1 and len(now) == 2 and Role.SIDE not in sheet.facts and _solved(earlier) is not None


def _solved(sheet: Sheet) -> Result | None:
    if sheet.ask not in FORMS or missing(sheet.ask, fields := fill(sheet)):
        return None
    if sheet.ask is Ask.PULLEY and len(fields.keys() & {"pulley1", "pulley2"}) != 1:
        return None
    try:
        return solve(query_of(sheet, fields))
    except Unsolvable:
        return None


def _with_the_pulley(earlier: Sheet, sheet: Sheet, result: PulleyResult) -> Sheet:
    """Unless the asker has named one of their own."""
    fields = fill(earlier)
    kept, side = (fields["pulley1"], Role.DRIVEN) if "pulley1" in fields else (fields["pulley2"], Role.DRIVER)
    found = Fact(float(f"{result.pulley.size.magnitude:.3g}"), symbol(result.pulley.size), kept.way)
    if sheet.ask is Ask.SWAP:
        return sheet if Role.NEW in sheet.facts else sheet.with_facts({Role.NEW: found})
    if list(sheet.pulleys().values()) != list(earlier.pulleys().values()):
        return sheet
    return sheet.without(*PULLEYS, Role.SIDE).with_facts({OPPOSITE[side]: kept, side: found})


def _centers(result: CenterResult) -> Facts:
    return {Role.CENTER: Fact(round(to_mm(result.layout.center) / MM_PER[result.unit], 2), result.unit)}


def _belt(result: Result) -> Facts:
    if not result.parts:
        return {}
    part = result.parts[0]
    size = sections()[part.section].size_of(part) if part.section else None
    if size and size.code:
        return {Role.BELT: Fact(word=size.code, section=part.section)}
    length = size.length if size and size.length is not None else part.length
    if is_length(length):
        return {Role.BELT: Fact(round(to_mm(length) / MM_PER[result.unit], 3), result.unit)}
    return {Role.BELT: Fact(float(length.magnitude), symbol(length))}
