"""Whatever the core or the reader can say has words."""

import pytest

from bot.answer import answer
from bot.wording.figures import Tape
from bot.wording.kinds import KINDS
from bot.wording.notes import Context, sentence
from bot.wording.problems import explain
from core import Kind, Note, Unsolvable
from grammar import Unreadable
from grammar.problems import Missing, NotCovered, Wanted
from grammar.sheets.forms import FORMS
from grammar.sheets.roles import Ask


def leaves(base):
    below = base.__subclasses__()
    return [leaf for each in below for leaf in leaves(each)] if below else [base]


@pytest.mark.parametrize("note", leaves(Note))
def test_every_note_has_a_sentence(note):
    assert note in sentence.registry


@pytest.mark.parametrize("problem", leaves(Unsolvable) + leaves(Unreadable))
def test_every_problem_is_explained(problem):
    assert problem in explain.registry


@pytest.mark.parametrize("wanted", Wanted)
def test_every_missing_thing_has_a_question_with_an_example_that_works(wanted):
    explanation = explain(Missing(wanted), Context("", Tape("in")))
    assert explanation.headline.endswith("?")
    assert answer(explanation.example).result


@pytest.mark.parametrize(
    "ask", [ask for ask in Ask if ask not in (*FORMS, Ask.CHAT, Ask.TROUBLE, Ask.UNDO, Ask.RESTART)]
)
def test_every_question_with_no_form_is_said_not_to_be_covered(ask):
    explanation = explain(NotCovered(ask), Context("", Tape("in")))
    assert "cover" in explanation.headline
    assert answer(explanation.example).result


def test_every_kind_has_a_name():
    assert KINDS.keys() == set(Kind)
