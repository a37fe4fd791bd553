"""The answer to "how much is left on this roll?"."""

from typing import TYPE_CHECKING

from bot.reply import Button, Reply
from bot.wording import buttons, drive
from bot.wording.figures import Tape, as_typed, table, trimmed
from core import RollResult
from core.units import amount, to_mm

if TYPE_CHECKING:
    from bot.schematic.scene import Scene


def roll_reply(result: RollResult, tape: Tape) -> Reply:
    query = result.query
    # A roll is never wound quite tight, so its length is good to a few parts in a hundred at best.
    length, other = (
        f"{trimmed(amount(result.length, unit), 1)} {unit}" for unit in (tape.unit, tape.other_system.unit)
    )
    headline, outside, core = (
        f"About {length} is on the roll",
        f"OD {as_typed(query.outside)}",
        f"core {as_typed(query.core)}",
    )
    given = (
        as_typed(query.turns) if query.turns is not None else f"{as_typed(query.thickness or result.thickness)} thick"
    )
    thickness = (Tape("in", 1) if tape.is_inch else Tape("mm", 1))(result.thickness)

    def draw() -> "Scene":
        from bot.schematic.sections import draw_roll

        turns = f"{trimmed(result.turns, 1)} turns, each {thickness} thick"
        return draw_roll(headline, turns, outside, core, to_mm(query.core) / to_mm(query.outside))

    return Reply(
        headline=headline,
        reading=drive.reading("Roll", outside, core, given),
        table=table([("Turns", trimmed(result.turns, 1)), ("Each turn", thickness), ("Length", length), ("", other)]),
        lines=("A loosely wound roll holds less. Counting the turns is surer than the thickness.",),
        working=("Length = π/2 × turns × (OD + core)",),
        buttons=(buttons.other_units(query, tape), Button("Copy", length, copies=True)),
        drawing=draw,
    )
