"""Reading messages. The public interface is `parse` and `canonical_text`, with their types."""

from grammar.canonical import canonical_text
from grammar.place import Place
from grammar.problems import Unreadable
from grammar.reader import parse
from grammar.reading import Reading

__all__ = ["Place", "Reading", "Unreadable", "canonical_text", "parse"]
