"""How a label is laid against its message, for training."""

import pytest

from grammar.exact.commands import read_sheet
from grammar.phrases.message import Message
from tests.training.targets import aligned


def roles_in(text, label, earlier="length"):
    found = aligned(read_sheet(label), read_sheet(earlier).facts, Message(text))
    return found and {phrase.fact.place.of(text): roles for phrase, (roles, _) in found.items()}


@pytest.mark.parametrize(
    ("text", "label", "roles"),
    [
        ("B75 3-1/2", "center belt=B75 pulley=3.5in", {"B75": ["belt"], "3-1/2": ["pulley"]}),
        ("both 4in", "length pulley=4in pulley=4in", {"4in": ["twin"]}),
        ("bay 6, 6in", "length pulley=6in", {"6": ["pulley", ""], "6in": ["pulley", ""]}),
        ("5'6\" apart", "length center=66in", {"5'6\"": ["center"]}),
        ("4in", "length pulley=5in", None),
    ],
)
def test_each_fact_finds_its_phrase(text, label, roles):
    assert roles_in(text, label) == roles


def test_a_change_is_found_from_the_figure_before():
    assert roles_in("2in closer", "length center=22in", "length center=24in") == {"2in": ["center"]}
