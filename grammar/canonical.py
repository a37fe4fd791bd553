"""Write a query as the text that reads back to it. This is the form that is saved and shared."""

from collections.abc import Iterator
from functools import singledispatch

from core import Belt, BeltSize, Kind, Measure, Pulley, Quantity, Query, queries
from core.families import sections
from core.units import INCH_UNITS, MM_PER, symbol
from grammar.phrases.numbers import digits, readings

_MARKS = {None: "", Measure.OUTSIDE: " OD", Measure.PITCH: " PD"}
_UNITS = {"pct": "%", "degC": "°C", "degF": "°F", "perC": "/°C", "perF": "/°F"} | {
    unit: f" {unit}" for unit in ("links", "plies", "turns")
}
_CUTTING = {
    "thickness": "{} thick",
    "take_up": "take-up {}",
    "travel": "take-up travel {}",
    "splice": "splice {}",
    "plies": "{}",
    "step": "step {}",
    "width": "{} wide",
    "stretch": "pre-tension {}",
    "warming": "temperature change {}",
    "expansion": "expansion {}",
}


def canonical_text(query: Query) -> str:
    words = list(_words(query))
    if isinstance(query, queries.RunningQuery) and query.power is not None:
        words.append(written(query.power))
    if query.answer_in:
        words.append(f"answer in {'inches' if query.answer_in == 'in' else query.answer_in}")
    return " ".join(filter(None, words)).replace(" ,", ",").replace(",,", ",").rstrip(",")


def written(value: Quantity) -> str:
    """A quantity to its last digit, in a form with one reading."""
    unit, number = symbol(value), float(value.magnitude)
    if unit == "ft" and number > 1 and round(number, 3) != number:
        feet = int(number)
        inches = round((number - feet) * 12, 6)
        if feet + inches / 12 == number:
            return f"{feet}'{digits(inches)}\""
    text = digits(number)
    if (unit in ("rpm", "W") or unit in MM_PER.keys() - INCH_UNITS) and len(readings(text.lstrip("-"))) > 1:
        text += "0"  # 1.125m could be 1125 m.
    return text + _UNITS.get(unit, unit)


@singledispatch
def _words(query: Query) -> Iterator[str]:
    raise TypeError(f"no canonical text for {type(query).__name__}")


@_words.register
def _(query: queries.LengthQuery) -> Iterator[str]:
    yield "crossed" if query.crossed else "open"
    yield _belt(query.belt, query.size)
    yield _pulleys(query.pulley1, query.pulley2, query.rpm)
    yield f"C {written(query.center)}" + (f" to {written(query.center_max)}" if query.center_max is not None else "")
    if query.allowance is not None:
        yield ("+" if query.allowance.magnitude >= 0 else "") + written(query.allowance)
    values = query.values()
    yield from (f", {form.format(written(values[name]))}" for name, form in _CUTTING.items() if name in values)
    yield f", {query.material}" if query.material else ""


@_words.register
def _(query: queries.CenterQuery) -> Iterator[str]:
    yield "crossed" * query.crossed
    yield _belt(query.belt, query.size)
    yield f"{_pulleys(query.pulley1, query.pulley2, query.rpm)}, centers?"


@_words.register
def _(query: queries.LookupQuery) -> Iterator[str]:
    yield _belt(query.belt, query.size).rstrip(",")
    yield f"too {query.fit}" if query.fit else ""
    yield f"by {written(query.misfit)}" if query.fit and query.misfit is not None else ""


@_words.register
def _(query: queries.SwapQuery) -> Iterator[str]:
    yield "crossed" * query.crossed
    yield _belt(query.belt, query.size)
    drives = False if query.drives is None and query.rpm_is_of_pulley2 else query.drives
    shaft = {None: "", True: "motor ", False: "driven "}[drives]
    yield f"swap {shaft}{_pulley(query.pulley1)} to {_pulley(query.new_pulley)},"
    yield _pulley(query.pulley2) if query.pulley2 else ""
    yield f"C {written(query.center)}" if query.center is not None else ""
    of_the_driven = drives is not None and drives == query.rpm_is_of_pulley2
    yield f"{', driven ' * of_the_driven}{written(query.rpm)}" if query.rpm is not None else ""


@_words.register
def _(query: queries.SpeedQuery) -> Iterator[str]:
    yield _belt(query.belt)
    yield _pulleys(query.pulley1, query.pulley2, query.rpm)
    yield "ratio" * (query.rpm is None)


@_words.register
def _(query: queries.PulleyQuery) -> Iterator[str]:
    yield _belt(query.belt)
    yield f"motor {_pulley(query.pulley1)} at" if query.pulley1 else "motor"
    yield f"{written(query.rpm)},"
    yield f"driven {_pulley(query.pulley2)}," if query.pulley2 else ""
    yield f"want {written(query.target_rpm)}"


@_words.register
def _(query: queries.TensionQuery) -> Iterator[str]:
    yield "tension"
    yield _belt(query.belt, query.size)
    if pulley := query.pulley1 or query.pulley2:
        yield _pulleys(pulley, query.pulley2 if query.pulley1 else None, query.rpm)
    yield f"C {written(query.center)}" if query.center is not None else ""
    yield f"{', ' * bool(pulley)}span {written(query.span)}" if query.span is not None else ""
    yield written(query.rpm) if query.rpm is not None and not pulley else ""


@_words.register
def _(query: queries.RollQuery) -> Iterator[str]:
    yield f"roll OD {written(query.outside)}, core {written(query.core)},"
    yield f"{written(query.thickness)} thick" if query.thickness is not None else ""
    yield written(query.turns) if query.turns is not None else ""


@_words.register
def _(query: queries.WearQuery) -> Iterator[str]:
    yield f"{_belt(query.belt) or 'chain'} wear, {written(query.links)} measure {written(query.measured)},"
    yield f"sprocket {written(query.teeth)}" if query.teeth is not None else ""


def _belt(belt: Belt, size: BeltSize | None = None) -> str:
    if size and size.code:
        # Alone, `C90` could be centers, `D120` a diameter, and `540L` of either family.
        ending = {"C": " belt", "D": " belt", "L": " timing"}.get(belt.section or "", "")
        return f"{size.code}{ending},"
    name = {Kind.PLAIN: "", Kind.ROUND: "round belt"}.get(belt.kind, belt.kind.value)
    if belt.section:
        name = sections()[belt.section].spelling if belt.section in sections() else belt.section
    if size is None or size.length is None:
        return name
    parts = ((size.width, "wide"), (size.height, "thick"), (size.length, _length_words(size.length, size.measured)))
    return (
        ", ".join(
            filter(None, [name, *(f"{written(value)} {word}".strip() for value, word in parts if value is not None)])
        )
        + ","
    )


def _length_words(length: Quantity, measured: Measure | None) -> str:
    return {"T": "belt", "links": ""}.get(symbol(length), f"long {measured or ''}")


def _pulley(pulley: Pulley) -> str:
    return written(pulley.size) + _MARKS[pulley.measured]


def _pulleys(one: Pulley, two: Pulley | None, rpm: Quantity | None) -> str:
    first = _pulley(one) + (f" at {written(rpm)}" if rpm is not None else "")
    if two is None:
        return first
    # The comma keeps `1ft, 6in` from being one length, and one pulley's mark from the other.
    apart = symbol(one.size) == "ft" or one.measured != two.measured or rpm is not None
    return f"{first}{',' * apart} {_pulley(two)}"
