"""Score whole readings against each other, and against there being no right one."""

from itertools import chain
from math import exp

from grammar.ranking.search import Candidate, Search
from grammar.ranking.weights import log_shares
from grammar.ranking.whole import clues_to, clues_to_none


def ranked(search: Search) -> list[Candidate]:
    """The likeliest first. What their probabilities lack of 1 is the chance that none is right."""
    table, candidates = search.tables["reading"], search.candidates()
    rows = [*(clues_to(each, search) for each in candidates), clues_to_none(search, candidates[0])]
    # Rival readings share most of their clues.
    weight = table.weights({*chain(*rows), *(f"={name}" for each in candidates for name in each.evidence)})
    scores = [sum(map(weight.__getitem__, row)) for row in rows]
    for index, each in enumerate(candidates):
        scores[index] += sum(weight[f"={name}"] * log for name, log in each.evidence.items())
    shares = log_shares(scores)
    for candidate, share in zip(candidates, shares, strict=False):
        candidate.probability = exp(share)
    return sorted(candidates, key=lambda candidate: -candidate.probability)
