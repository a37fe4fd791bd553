"""Show how a message is read: its phrases, its likeliest readings, and the clues that decided between the first two."""

from collections import Counter
from collections.abc import Iterator

from grammar.ranking.phrase_clues import given_ask, of_phrase, standing
from grammar.ranking.ranker import ranked
from grammar.ranking.search import Candidate, Search
from grammar.ranking.whole import clues_to
from grammar.sheets.forms import FORMS
from grammar.sheets.queries import gist

_READINGS, _CLUES = 5, 8


def explanation(search: Search) -> Iterator[str]:
    message, candidates = search.message, ranked(search)
    yield "Words: " + " ".join(
        f"{word.text}({', '.join(word.labels)})" if word.labels else word.text for word in message.words
    )
    yield "Phrases:"
    yield from (
        f"  {message.place(each).of(message.text)!r}: {each.sort} {each.fact.text()}" for each in message.phrases
    )
    yield "Readings:"
    yield from (f"  {each.probability:.3f} {each.sheet.text()}" for each in candidates[:_READINGS])
    yield f"  {1 - sum(each.probability for each in candidates):.3f} none of these"
    first = candidates[0]
    if second := next((each for each in candidates if gist(each.sheet) != gist(first.sheet)), None):
        margins = _weights(first, search)
        margins.subtract(_weights(second, search))
        yield f"Clues for the first (+) and for {second.sheet.text()} (-):"
        strongest = sorted(margins.items(), key=lambda each: -abs(each[1]))[:_CLUES]
        yield from (f"  {margin / 100:+.2f} {clue}" for clue, margin in strongest)


def _weights(candidate: Candidate, search: Search) -> Counter[str]:
    """In hundredths, by what each clue bears on."""
    context, ask, found = search.context, candidate.sheet.ask, Counter[str]()
    choices = [("question", "ask", search.wording, str(ask)), ("whole", "reading", clues_to(candidate, search), "")]
    roles = {use.phrase: use.role for use in candidate.uses}
    for phrase in search.message.phrases if ask in FORMS else ():
        clues = of_phrase(context, phrase) + given_ask(standing(context, phrase), ask)
        choices.append(
            (repr(search.message.place(phrase).of(search.message.text)), "role", clues, roles.get(phrase, ""))
        )
    for about, table, clues, column in choices:
        found.update(
            {
                f"{about}: {clue}": round(100 * each)
                for clue, each in search.tables[table].weights(clues, column).items()
            }
        )
    return found
