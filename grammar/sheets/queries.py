"""From a sheet's fields to the query that the core solves."""

from dataclasses import fields as fields_of
from math import pi
from typing import Any

from core import Belt, BeltSize, Fit, Measure, Pulley, Quantity, Query, quantity
from core.families import sections
from core.units import to_mm
from grammar.codes import part_coded
from grammar.sheets.forms import FORMS, Fields, fill, kind_of, missing
from grammar.sheets.roles import Ask, Role, Way
from grammar.sheets.sheet import Fact, Sheet

# A belt that is cut and laid flat keeps the length of its cords, which lie at the datum.
_MEASURES = {
    Way.INSIDE: Measure.INSIDE,
    Way.OUTSIDE: Measure.OUTSIDE,
    Way.PITCH: Measure.PITCH,
    Way.CUT: Measure.PITCH,
}
_PULLEYS = ("pulley1", "pulley2", "new_pulley")
# Whose order makes no difference to the answer.
_UNORDERED = (Ask.LENGTH, Ask.CENTER, Ask.TENSION)

Gist = tuple[object, ...]


def query_of(sheet: Sheet, fields: Fields | None = None) -> Query:
    """The fields, which are the sheet's own unless given, must be all that its form needs."""
    form, fields = FORMS[sheet.ask], fill(sheet) if fields is None else fields
    names = {each.name for each in fields_of(form.query)}
    values: dict[str, Any] = {name: _value(name, fact) for name, fact in fields.items() if name in names}
    if "size" in fields:
        values["size"] = belt_size(fields["size"], fields.get("size_width"), fields.get("size_height"))
    if "layout" in fields:
        values["crossed"] = True
    if sheet.ask is Ask.WEAR and fields["links"].is_length:
        values["links"] = quantity(pitches_in(fields["links"], sheet.section), "links")
    return form.query(belt=Belt() if sheet.ask is Ask.ROLL else Belt(kind_of(sheet), sheet.section), **values)


def belt_size(belt: Fact, width: Fact | None = None, height: Fact | None = None) -> BeltSize:
    if not belt.unit:
        return BeltSize(code=belt.word or None)
    return BeltSize(
        length=_quantity(belt),
        measured=_measured(belt),
        width=_quantity(width) if width else None,
        height=_quantity(height) if height else None,
    )


def diameter(pulley: Fact) -> float:
    """In the unit typed. A girth over π is rounded, since no tape gives more."""
    if pulley.way is Way.AROUND:
        return round(pulley.number / pi, 4)
    return pulley.number * (2 if pulley.way is Way.RADIUS else 1)


def pitches_in(length: Fact, section: str | None) -> float:
    """`12in of chain` is a count of links too."""
    pitch = sections()[section].pitch if section else None
    return round(length.size / pitch, 2) if pitch else length.number


def gist(sheet: Sheet, *, units: bool = True) -> Gist:
    """What the answer turns on. Sheets with one gist are one reading."""
    if sheet.ask not in FORMS:
        return (sheet.ask,)
    form, fields = FORMS[sheet.ask], fill(sheet)
    extras = [*form.extras.split(), "answer_in"]
    if sheet.ask is Ask.TENSION and fields.keys() & {"center", "span"}:
        extras.append("size")
    kept = {name: _essence(name, fact, sheet.section, units) for name, fact in fields.items() if name not in extras}
    if sheet.ask in _UNORDERED:
        pulleys = sorted(kept.pop(name) for name in _PULLEYS if name in kept)
        kept.update(zip(_PULLEYS, pulleys, strict=False))
    from_the_rims = "center" in fields and Role.CENTER not in sheet.facts
    return (
        form.query,
        missing(sheet.ask, fields),
        sheet.ask is Ask.ROLL or sheet.section,
        from_the_rims,
        *sorted(kept.items()),
    )


def _essence(name: str, fact: Fact, section: str | None, units: bool) -> tuple[str, str, str]:
    """A belt is its length, however it is named, and a way of measuring counts only if it changes the figure."""
    if fact.word and fact.section and (part := part_coded(fact.section, fact.word)):
        fact = Fact(to_mm(part.length), "mm")
    if fact.word:
        return fact.word, "", ""
    measure = _MEASURES.get(fact.way) if fact.way else None
    family = sections().get(section or "")
    if name in _PULLEYS:
        matters = measure is None or (family is not None and measure is not family.measure)
    else:
        matters = not fact.section and not (family and measure is family.measure and len(section or "") > 2)
    way = str(measure or fact.way) if fact.way and fact.is_length and matters else ""
    if not units:
        return f"{fact.number:.4g}", "", way
    return f"{fact.size:.4g}", "mm" if fact.is_length else fact.unit, way


def _value(name: str, fact: Fact) -> object:
    if name in _PULLEYS:
        return Pulley(quantity(diameter(fact), fact.unit), _measured(fact))
    if name in ("drives", "rpm_is_of_pulley2"):
        return fact.word != Role.DRIVEN
    return Fit(fact.word) if name == "fit" else fact.word or (_quantity(fact) if fact.unit else None)


def _measured(fact: Fact) -> Measure | None:
    return _MEASURES.get(fact.way) if fact.way and fact.is_length else None


def _quantity(fact: Fact) -> Quantity:
    return quantity(fact.number, fact.unit)
