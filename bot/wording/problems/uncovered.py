"""What is said of a question that is recognized but not worked out, and what can be asked in its place."""

from bot.wording.notes import Context
from bot.wording.problems.explanation import (
    CHAIN_EXAMPLE,
    EXAMPLE,
    PULLEY_EXAMPLE,
    SPEED_EXAMPLE,
    TENSION_EXAMPLE,
    Explanation,
    explain,
    refuse,
)
from grammar.problems import NotCovered
from grammar.sheets.roles import Ask, Way

_MEASURED = '1/2" x 38" outside'
_MEASURE_IT = "Measure the old belt: its width across the top, and its length round the outside."
_NOT_COVERED: dict[str, Explanation] = {
    Ask.GEARBOX: refuse(
        "I do not cover gearboxes, or more than one stage.",
        "Give the speed of the pulley's own shaft, and I can do that one stage.",
        SPEED_EXAMPLE,
    ),
    Ask.LINEAR: refuse(
        "I do not cover working back from a belt's speed or its load.", "Give a shaft's speed in rpm.", SPEED_EXAMPLE
    ),
    Ask.RESPEED: refuse(
        "I do not cover a change from the present speed.",
        "With the motor's rpm, one pulley and the rpm that you want, I can size the other.",
        PULLEY_EXAMPLE,
    ),
    Ask.FAN: refuse(
        "I do not cover airflow, pressure, amps or turns open.",
        "If you know the rpm that you want, I can size the pulley.",
        PULLEY_EXAMPLE,
    ),
    Ask.RATING: refuse("I do not cover power ratings, or how many belts a drive needs.", "Ask the belt's maker."),
    Ask.GAUGE: refuse(
        "I do not cover a tension or frequency that was measured.",
        "For a V-belt drive, I can give the figures to compare yours with.",
        TENSION_EXAMPLE,
    ),
    Ask.SHEAVE: refuse(
        "I do not cover sheave numbers.",
        "Measure each sheave across its rim, and mark it OD.",
        "B section 4.75in OD 9.75in OD C 24in",
    ),
    Ask.ONE_PULLEY: refuse(
        "I do not cover questions about one pulley.",
        "With the whole drive, I give its pitch diameters and warn of a pulley that is too small.",
        "A section 3in 8in C 20in",
    ),
    Ask.BOTH_CHANGE: refuse(
        "I do not cover changing both pulleys from the old belt alone.",
        "Send the two new sizes and the center distance.",
        CHAIN_EXAMPLE,
    ),
    Ask.IDLER: refuse(
        "I only cover drives with two pulleys, on parallel shafts.",
        "For any other, run a tape along the belt's path, and send that length with the belt's width.",
        _MEASURED,
    ),
    Ask.MAKER: refuse("I do not cover makers' part numbers, or machine and vehicle models.", _MEASURE_IT, _MEASURED),
    Ask.UNLISTED: refuse("I do not cover that type of belt or chain.", "/help lists the types that I have data for."),
    Ask.EXPLAIN: refuse("I do not cover that.", "/help shows what I can work out."),
    Way.FOLDED: refuse("I cannot work from a folded belt.", "Run a tape all the way round its outside.", _MEASURED),
    Way.GROOVE: refuse("I cannot work from the bottom of a groove.", "Measure across the rim, and mark it OD."),
}


@explain.register
def _(problem: NotCovered, context: Context) -> Explanation:
    return _NOT_COVERED.get(problem.topic) or refuse("There is no drive here to go back to.", example=EXAMPLE)
