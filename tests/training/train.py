"""`make train`: fit the ranker to the corpus, and write its weights.

The tables for single choices are fitted first. The table for whole readings must learn how far to trust them on
messages that they have not seen, so it is fitted on what they propose for each writer when trained without that writer.
`make train MISSES=FILE` also scores each writer as if unseen, and writes out what was missed.
"""

import sys
import time
from collections import Counter, defaultdict
from multiprocessing import get_context

import numpy as np

from grammar.phrases.message import Message
from grammar.problems import Unreadable
from grammar.ranking import choices, weights
from grammar.ranking.context import Context
from grammar.ranking.search import Search
from grammar.ranking.whole import clues_to, clues_to_none
from grammar.sheets.forms import FORMS
from tests.training import corpus, fitting, targets, trial
from tests.training.multiplying import multiplied

FOLDS = 3
EVIDENCE = ("ask", "roles", "units", "rest", "start")
CHOICE = {"passes": 4, "rate": 0.085, "dropped": 0.15, "least": 0.14}
RANKING = {"passes": 4, "rate": 0.13, "dropped": 0.2, "least": 0.03}
# Worker processes are forked, and find their work here.
shared = {}


def main():
    started = time.monotonic()
    examples = corpus.examples()
    examples += multiplied(examples)
    shared.update(examples=examples, folds=_folds(examples), promised=np.array([each.is_promised for each in examples]))
    # Tidy and made-up messages are easy, and so teach little about what to doubt.
    shared["ranked"] = np.array(
        [each.kind not in ("tidy", "made", "labelled") or at % 3 == 0 for at, each in enumerate(examples)]
    )
    shared["ranked"] |= np.array([each.label is None for each in examples])
    shared["choices"] = _gathered(_in_parallel(_choices_of, range(len(examples)), 200))
    print(f"Gathered the clues to {len(examples)} examples: {time.monotonic() - started:.0f} s", flush=True)
    (final, promised), *tried = _in_parallel(_fit_and_propose, [None, *range(FOLDS)], 1)
    print(f"Fitted the single choices: {time.monotonic() - started:.0f} s", flush=True)
    for lost in (each for each in promised if examples[each.example].label and each.right == [len(each.texts)]):
        print(f"No reading agrees with the label of {examples[lost.example].text!r}")
    rivals = trial.Rivals([each for _, proposed in tried for each in proposed], promised, EVIDENCE)
    for misses in sys.argv[1:]:
        rivals.report(examples, shared["folds"], RANKING, misses)
    found, trust = rivals.fitted(RANKING)
    clues = [*rivals.clues, *(f"={name}" for name in EVIDENCE)]
    final["reading"] = fitting.table(choices.COLUMNS["reading"], clues, np.append(found, trust))
    packed = weights.Weights({str(name): table for name, table in final.items()}, corpus.digest()).packed()
    (corpus.ROOT / "grammar" / "ranking" / weights.FILE).write_bytes(packed)
    rows = sum(len(table.keys) for table in final.values())
    print(f"{len(examples)} examples, {rows} clues, {len(packed) // 1000} kB, {time.monotonic() - started:.0f} s")


def _folds(examples):
    """Each writer's messages are in one fold, and writers of one kind are spread over all."""
    asks = defaultdict(Counter)
    for example in (each for each in examples if each.kind not in ("made", "labelled")):
        asks[example.kind, example.writer][example.label is not None and example.label.ask in FORMS] += 1
    in_order = sorted(asks, key=lambda key: (key[0], -asks[key][False], -asks[key][True]))
    fold = {writer: index % FOLDS for index, (_, writer) in enumerate(in_order)}
    return np.array([fold[example.writer] for example in examples])


def _in_parallel(work, items, chunk):
    with get_context("fork").Pool(2) as pool:
        return pool.map(work, items, chunk)


def _context(example):
    try:
        return Context(Message(example.text), example.earlier)
    except Unreadable:
        return None


def _choices_of(index):
    example = shared["examples"][index]
    found = targets.choices_in(example, context) if (context := _context(example)) else ()
    return [
        (table, index, "\t".join(clues), _marked(table, allowed), _marked(table, set(right) & set(allowed)))
        for table, clues, allowed, right in found
        if len(allowed) > 1 and not set(right).isdisjoint(allowed)
    ]


def _marked(table, outcomes):
    return bytes(column in outcomes for column in choices.COLUMNS[table])


def _gathered(found):
    by_table, gathered = defaultdict(list), {}
    for table, *row in (row for rows in found for row in rows):
        by_table[table].append(row)
    for table, rows in by_table.items():
        indexes, clues, *marks = zip(*rows, strict=True)
        allowed, right = (np.frombuffer(b"".join(each), bool).reshape(len(rows), -1) for each in marks)
        gathered[table] = np.array(indexes), *fitting.matrix(clues), allowed, right
    return gathered


def _fit_and_propose(fold):
    """The tables, and what they propose for the fold that is left out, or with none, for the promised examples."""
    tables = {}
    for name, (indexes, clues, seen, allowed, right) in shared["choices"].items():
        rows = np.flatnonzero(shared["folds"][indexes] != fold)
        promised = np.flatnonzero(shared["promised"][indexes[rows]])
        fitted = fitting.fit_choice(seen[rows], allowed[rows], right[rows], promised, **CHOICE)
        tables[name] = fitting.table(choices.COLUMNS[name], clues, fitted)
    indexes = np.flatnonzero(shared["promised"] if fold is None else (shared["folds"] == fold) & shared["ranked"])
    return tables if fold is None else None, list(filter(None, (_proposed(index, tables) for index in indexes)))


def _proposed(index, tables):
    example = shared["examples"][index]
    if not (context := _context(example)):
        return None
    search = Search(context, tables)
    candidates = search.candidates()
    rows = [*(clues_to(candidate, search) for candidate in candidates), clues_to_none(search, candidates[0])]
    return trial.Proposal(index, ["\t".join(row) for row in rows], candidates, targets.right_ones(example, candidates))


if __name__ == "__main__":
    main()
