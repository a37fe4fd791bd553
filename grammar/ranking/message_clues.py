"""The clues to what a message asks. A clue is any string: its weights give it its meaning."""

from collections.abc import Iterator
from itertools import pairwise

from grammar.phrases.phrase import Sort
from grammar.ranking.context import (
    Context,
    class_of,
    main_sense,
    nearest_label,
    ratio_of,
    step,
)

_STEMS = (4, 6)


def of_message(context: Context) -> list[str]:
    clues = [*_wording(context), *_figures(context)]
    # A few words mean one thing alone and another in a chat, so each has weights of its own too.
    where = "chat" if context.earlier else "alone"
    both = (f"{where}:{clue}" for clue in clues if clue.startswith(("w ", "t ", "count", "classes", "words")))
    return list(dict.fromkeys([*clues, *both, *_chat(context)]))


def _wording(context: Context) -> Iterator[str]:
    words = context.message.words
    yield ""
    for word in words:
        yield f"w {word.text}"
        yield from (f"t {tag}" for tag in word.tags)
        yield from (f"stem {word.text[:length]}" for length in _STEMS if len(word.text) >= length and not word.phrase)
    for one, two in pairwise(words):
        yield f"ww {one.text} {two.text}"
        yield f"tt {main_sense(one)} {main_sense(two)}"
    spoken = [word for word in words if not word.is_break]
    for name, ends in (("first", spoken[:2]), ("last", spoken[:-4:-1])):
        for index, word in enumerate(ends):
            yield from (f"{name}{index} {each}" for each in (word.text, *word.tags))
    for index, word in enumerate(words):
        if "glue.asking" in word.tags:
            yield from (f"asked {tag}" for each in words[index + 1 : index + 5] for tag in (*each.tags, each.text))
        elif "glue.question" in word.tags:
            yield from (f"asked {tag}" for each in words[max(0, index - 2) : index] for tag in each.tags)
        elif word.labels and not any(each.phrase for each in words[max(0, index - 1) : index + 3]):
            yield from (f"loose {label}" for label in word.labels)


def _figures(context: Context) -> Iterator[str]:
    figures = context.message.figures
    classes = [class_of(figure.fact) for figure in figures]
    speeds = sum(each in ("rpm", "motor") for each in classes)
    yield f"count {len(figures)}"
    yield f"count {len(figures) - speeds} speeds {speeds} code {context.has_code}"
    yield f"classes {' '.join(sorted(classes))} {context.has_code}"
    yield f"order {' '.join(classes)}"
    yield f"codes {sum(name.sort is Sort.CODE for name in context.names)} figures {min(len(figures), 4)}"
    yield f"words {step(len(context.message.words) + 1)} figures {min(len(figures), 4)}"
    for figure, kind in zip(figures, classes, strict=True):
        left, right = context.around(figure)
        yield f"label {kind} < {nearest_label(left)}"
        yield f"label {kind} > {nearest_label(right)}"
    for one, two in pairwise(figures):
        yield f"ratio {class_of(one.fact)} {ratio_of(two.fact, one.fact)} {context.joint(one, two)}"
    yield f"asks {' '.join(tag for tag in context.keywords if tag.startswith('ask.'))}"
    for tag in context.keywords:
        yield f"{tag} count {min(len(figures) - speeds, 4)} speeds {speeds} code {context.has_code}"


def _chat(context: Context) -> Iterator[str]:
    if not context.earlier:
        return
    words, was = context.message.words, context.earlier.ask
    classes = " ".join(class_of(figure.fact) for figure in context.message.figures)
    yield from ("chat", f"was {was}", f"was {context.state}", f"was {context.state} {classes} {context.has_code}")
    yield f"chat {bool(context.wanted)} figures {len(context.message.figures)} code {context.has_code}"
    yield f"was {was} words {step(len(words) + 1)} figures {len(context.message.figures)}"
    yield f"chat first {words[0].text if words else ''}"
    yield from (f"was {was} has {role}" for role in context.earlier.facts)
    for word in words:
        yield from (f"was {was} {tag}" for tag in word.tags)
