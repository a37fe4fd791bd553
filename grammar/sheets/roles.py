"""What a message can ask, and the part that each of its figures can play."""

from enum import StrEnum, auto

from core.units import MM_PER


class Ask(StrEnum):
    """A kind of question. One with no entry in `forms.FORMS` is recognized, but not worked out."""

    LENGTH = auto()
    CENTER = auto()
    LOOKUP = auto()
    COMPARE = auto()
    SWAP = auto()
    SPEED = auto()
    SURFACE = auto()
    PULLEY = auto()
    TENSION = auto()
    ROLL = auto()
    WEAR = auto()

    GEARBOX = auto()
    LINEAR = auto()
    RESPEED = auto()
    FAN = auto()
    RATING = auto()
    GAUGE = auto()
    SHEAVE = auto()
    ONE_PULLEY = auto()
    BOTH_CHANGE = auto()
    IDLER = auto()
    MAKER = auto()
    UNLISTED = auto()
    TROUBLE = auto()
    EXPLAIN = auto()
    CHAT = auto()
    UNDO = auto()
    RESTART = auto()


class Role(StrEnum):
    """`PULLEY` and `PULLEY2` are pulleys whose side is not known. `TWIN` is one figure that stands for both."""

    DRIVER = auto()
    DRIVEN = auto()
    PULLEY = auto()
    PULLEY2 = auto()
    TWIN = auto()
    OLD = auto()
    NEW = auto()
    OTHER = auto()
    CENTER = auto()
    CENTER_MAX = auto()
    GAP = auto()
    OVERALL = auto()
    SPAN = auto()
    BELT = auto()
    BELT2 = auto()
    WIDTH = auto()
    THICK = auto()
    BY = auto()
    RPM = auto()
    DRIVEN_RPM = auto()
    WANT = auto()
    POWER = auto()
    ALLOWANCE = auto()
    TAKE_UP = auto()
    TRAVEL = auto()
    SPLICE = auto()
    PLIES = auto()
    STEP = auto()
    STRETCH = auto()
    WARMING = auto()
    CUT_AT = auto()
    RUNS_AT = auto()
    EXPANSION = auto()
    OUTSIDE = auto()
    CORE = auto()
    TURNS = auto()
    LINKS = auto()
    MEASURED = auto()
    TEETH = auto()
    # These hold a word.
    SECTION = auto()
    KIND = auto()
    LAYOUT = auto()
    FIT = auto()
    SIDE = auto()
    ANSWER = auto()
    MATERIAL = auto()


class Way(StrEnum):
    """How a figure was taken. `LESS` and `MORE` make it a change to the one before, or give it its sign."""

    OUTSIDE = auto()
    PITCH = auto()
    INSIDE = auto()
    RADIUS = auto()
    AROUND = auto()
    CUT = auto()
    FOLDED = auto()
    GROOVE = auto()
    LESS = auto()
    MORE = auto()


PULLEYS = (Role.DRIVER, Role.DRIVEN, Role.PULLEY, Role.PULLEY2)
SWAPPED = (Role.OLD, Role.NEW, Role.OTHER)
WHEELS = (*PULLEYS, Role.TWIN, *SWAPPED)
CENTERS = (Role.CENTER, Role.GAP, Role.OVERALL)
DISTANCES = (*CENTERS, Role.CENTER_MAX, Role.SPAN)
BELTS = (Role.BELT, Role.BELT2)
SPEEDS = (Role.RPM, Role.DRIVEN_RPM, Role.WANT)
SIGNED = (Role.ALLOWANCE, Role.WARMING, Role.CUT_AT, Role.RUNS_AT)

#: The unit of a bare number that is part of a code, whose section is given elsewhere.
CODE = "code"
_LENGTHS = tuple(MM_PER)
#: The units that each figure can have. Amps, tons and cfm are nowhere, so they are never taken for a size.
UNITS: dict[Role, tuple[str, ...]] = {
    **dict.fromkeys(WHEELS, (*_LENGTHS, "T")),
    **dict.fromkeys(BELTS, (*_LENGTHS, "T", "links", CODE)),
    **dict.fromkeys((*DISTANCES, Role.WIDTH, Role.THICK, Role.BY, Role.SPLICE, Role.STEP), _LENGTHS),
    **dict.fromkeys((Role.OUTSIDE, Role.CORE, Role.MEASURED), _LENGTHS),
    **dict.fromkeys((Role.ALLOWANCE, Role.TAKE_UP, Role.TRAVEL), (*_LENGTHS, "pct")),
    **dict.fromkeys(SPEEDS, ("rpm",)),
    **dict.fromkeys((Role.WARMING, Role.CUT_AT, Role.RUNS_AT), ("degC", "degF")),
    Role.POWER: ("hp", "kW", "W"),
    Role.STRETCH: ("pct",),
    Role.EXPANSION: ("perC", "perF"),
    Role.PLIES: ("plies",),
    Role.TURNS: ("turns",),
    Role.LINKS: ("links", *_LENGTHS),
    Role.TEETH: ("T",),
}
#: The ways in which each figure can be taken.
WAYS: dict[Role, tuple[Way, ...]] = {
    **dict.fromkeys(WHEELS, (Way.OUTSIDE, Way.PITCH, Way.RADIUS, Way.AROUND, Way.GROOVE, Way.LESS, Way.MORE)),
    **dict.fromkeys(BELTS, (Way.OUTSIDE, Way.PITCH, Way.INSIDE, Way.CUT, Way.FOLDED, Way.LESS, Way.MORE)),
    **dict.fromkeys(SIGNED, (Way.LESS,)),
    Role.CENTER: (Way.LESS, Way.MORE),
}


def group_of(role: Role) -> str:
    """The figures of a group are written in one unit, and are of one order of size."""
    return "wheel" if role in WHEELS else "distance" if role in DISTANCES else "belt" if role in BELTS else role.value
