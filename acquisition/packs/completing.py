"""Complete a table in a project. Where the grammar grows, the project's validated entries are examples too."""

from functools import lru_cache

from acquisition.engine.errors import InputError
from acquisition.engine.grammar.completion.completer import Completer, completer_for
from acquisition.engine.grammar.completion.following import Cells, Followed, follow
from acquisition.engine.grammar.learning.example_tables import Example
from acquisition.engine.grammar.learning.growth import grows
from acquisition.engine.grammar.learning.labels import KINDS
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import tag_key
from acquisition.packs.corrections import clean_word, pos_of
from acquisition.packs.versions import language_of
from projects.models import Project

MOST_ENTRIES = 500


def completer_of(project: Project) -> Completer:
    language = language_of(project)
    if not grows(language):
        return completer_for(language)
    count = project.entries.filter(provenance="validated").count()
    # Making a completer takes a moment, so it is renewed each time that the entries have grown by about a tenth.
    return _with_entries(project, language, count >> max(count.bit_length() - 4, 0), count.bit_length())


@lru_cache(maxsize=4)
def _with_entries(project: Project, language: Language, *size: int) -> Completer:
    entries = project.entries.filter(provenance="validated").defer("forms").order_by("-id")[:MOST_ENTRIES]
    return Completer(language, [Example.of_entry(entry.as_json()) for entry in entries], as_written=False)


def tables_by_analogy(project: Project, lemma: str) -> list[Json]:
    """In a pack that grows, a table of each part of speech, for a word that may follow none of its classes."""
    if not grows(language_of(project)):
        return []
    completer, tables = completer_of(project), []
    for pos, label in KINDS.items():
        if guesses := completer.complete(lemma, pos, {}, completer.usual_cells(lemma, pos)):
            cells = [[guess.form, tag] for tag, guess in guesses.items()]
            tables.append({"lemma": lemma, "pos": pos, "class": "", "label": label, "features": "", "cells": cells})
    return tables


def follow_typed(
    project: Project, lemma: str, table: Cells, typed: Cells, class_name: str = "", pos: str = ""
) -> Followed:
    """Without a `table`, the usual cells of the part of speech are filled."""
    completer, lemma = completer_of(project), clean_word(lemma)
    pos = pos or pos_of([*table, *typed])
    if not pos:
        raise InputError("pos_needed", "Give the part of speech, or tags that start with it, such as N;GEN;SG.")
    table = table or dict.fromkeys(completer.usual_cells(lemma, pos), ())
    spellings = {tag_key(tag): tag for tag in table}
    typed = {spellings.get(tag_key(tag), tag): forms for tag, forms in typed.items()}
    return follow(completer, lemma, pos, table, typed, class_name)
