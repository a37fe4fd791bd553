"""What the trade's words mean, from `glossary.toml`."""

import re
import tomllib
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

from bot.reply import Drawing, Reply

if TYPE_CHECKING:
    from bot.schematic.scene import Scene


@cache
def terms() -> dict[str, dict[str, str]]:
    return tomllib.loads((files("bot.wording") / "glossary.toml").read_text(encoding="utf-8"))


def term_in(question: str) -> str | None:
    return next((name for name, term in terms().items() if re.search(term["words"], question.lower())), None)


def explained(name: str) -> Reply:
    return Reply(headline=terms()[name]["title"], lines=(terms()[name]["text"],), drawing=picture_of(name))


def picture_of(name: str) -> Drawing | None:
    """Where to put the tape."""

    def draw() -> "Scene":
        from bot.schematic.measuring import PICTURES

        return PICTURES[terms()[name]["picture"]]()

    return draw if "picture" in terms()[name] else None
