"""Grammars: read a pack's inflection classes, inflect a lemma, analyse a form."""

from acquisition.engine.grammar.inflection import Form, InflectionClass
from acquisition.engine.grammar.loader import load_grammar
from acquisition.engine.grammar.model import Analysis, Entry, Grammar, entry_key

__all__ = ["Analysis", "Entry", "Form", "Grammar", "InflectionClass", "entry_key", "load_grammar"]
