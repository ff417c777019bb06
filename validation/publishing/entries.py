"""The lexicon's entries."""

from collections import Counter
from collections.abc import Iterator
from functools import reduce
from itertools import starmap
from operator import or_

from django.db import connection
from django.db.models import Count, Q, QuerySet, TextField
from django.db.models.functions import Cast
from django.utils.translation import gettext_lazy as _

from acquisition import models
from acquisition.corpora.models import Sentence
from acquisition.engine.details import WRITTEN
from acquisition.engine.formats.exports.hunspell import hunspell_files
from acquisition.engine.formats.exports.lexc import write_lexc
from acquisition.engine.formats.exports.lift import write_lift
from acquisition.engine.formats.exports.paralex import paralex_files
from acquisition.engine.formats.exports.portable import portable_files
from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.formats.exports.search import elasticsearch_files, solr_files
from acquisition.engine.formats.exports.streams import File
from acquisition.engine.formats.exports.tables import Table, entry_table
from acquisition.engine.formats.exports.unimorph import write_unimorph
from acquisition.lexicon.resolving import PROVENANCES
from projects.models import Project
from validation.publishing.formats import ROWS_AT_ONCE, TSV, Format, Selection, Subject, register, spreadsheets


class Entries(Subject):
    name = "entries"
    label = _("Entries")
    order = 10
    kind = "lemma"
    provenances = tuple(models.Provenance.values)

    def counts(self, project: Project) -> dict[str, int]:
        return count_provenances(project.lexemes.listed())


def count_provenances(lexemes: QuerySet[models.Lexeme]) -> dict[str, int]:
    counts: Counter[str] = Counter()
    for source, count in lexemes.order_by().values_list("source").annotate(Count("id")):
        counts[PROVENANCES[source].value] += count
    return counts


def _chosen(selection: Selection) -> QuerySet[models.Entry]:
    return selection.entries.filter(provenance__in=selection.provenances)


def _entries(selection: Selection) -> Iterator[Entry]:
    """In the order of the language's alphabet."""
    rows = _chosen(selection).order_by("sort_key", "lemma", "key", "id")
    fields = (
        "lemma",
        "pos",
        "cells",
        "class_name",
        "label",
        "features",
        "provenance",
        Cast("guid", TextField()),
        "details",
    )
    return starmap(Entry, rows.values_list(*fields).iterator(ROWS_AT_ONCE))


def _commonest_lemmas(selection: Selection) -> Iterator[tuple[str, str]]:
    """Each form with that one of its lemmas whose forms occur most often in the corpora."""
    if not selection.summary.total:
        return
    chosen, parameters = _chosen(selection).values_list("lemma", "forms").query.sql_with_params()
    corpora = list(selection.project.corpora.values_list("id", flat=True))
    query = f"""
        WITH readings AS (
            SELECT DISTINCT lemma COLLATE "C" AS lemma, unnest(forms) COLLATE "C" AS form FROM ({chosen}) AS entries
        ), counts AS (
            SELECT word, sum(count)::bigint AS count FROM {models.Form._meta.db_table}
            WHERE corpus_id = ANY(%s::bigint[]) GROUP BY word
        )
        SELECT DISTINCT ON (form) form, lemma FROM readings LEFT JOIN counts ON word = form COLLATE "default"
        ORDER BY form, sum(coalesce(count, 0)) OVER (PARTITION BY lemma) DESC, form = lemma DESC, lemma
    """
    with connection.chunked_cursor() as cursor:
        cursor.execute(query, [*parameters, corpora])
        while rows := cursor.fetchmany(10 * ROWS_AT_ONCE):
            yield from rows


ENTRIES = Entries()


def _table(selection: Selection) -> Table:
    return entry_table(_entries(selection), _chosen(selection).filter(details__has_any_keys=WRITTEN).exists())


def _unused_lift(selection: Selection) -> list[str]:
    """A part of the lexicon takes only the headers, which define its entries' fields."""
    files = selection.project.imports.filter(format="lift", step=models.LexiconImport.Status.DONE).order_by("id")
    return [xml for each in files for xml in each.unused_xml if selection.is_whole or xml.startswith("<header")]


def _hunspell(selection: Selection) -> list[File]:
    # Counts know only folded words, so the spellings come from the example sentences.
    letters = [
        Q(text__contains=each) for letter in selection.language.same_letters for each in (letter, letter.upper())
    ]
    sentences = Sentence.objects.filter(reduce(or_, letters, Q(pk=None)), corpus__project=selection.project)
    texts = sentences.values_list("text", flat=True).iterator(ROWS_AT_ONCE)
    return hunspell_files(_entries(selection), selection.language, selection.summary, texts)


register(
    Format(
        "unimorph",
        "UniMorph",
        _("Lemma, form and features, one cell a line."),
        ENTRIES,
        write=lambda selection: write_unimorph(_entries(selection)),
        suffix="tsv",
        media_type=TSV,
    ),
    Format(
        "hunspell",
        "Hunspell",
        _("A spelling dictionary with affix rules, for LibreOffice and Firefox."),
        ENTRIES,
        files=_hunspell,
    ),
    Format(
        "paralex",
        "Paralex",
        _("A package of paradigms, for research and archiving."),
        ENTRIES,
        files=lambda selection: paralex_files(_entries(selection), selection.summary),
    ),
    Format(
        "lexc",
        "lexc",
        _("The source of a finite-state analyser, for foma."),
        ENTRIES,
        write=lambda selection: write_lexc(_entries(selection), selection.summary),
        suffix="lexc",
        media_type="text/plain; charset=utf-8",
        holds_summary=True,
    ),
    Format(
        "solr",
        "Solr",
        _("Synonyms and a stemmer override, so that a search finds every form."),
        ENTRIES,
        files=lambda selection: solr_files(
            _entries(selection), _commonest_lemmas(selection), selection.language, selection.summary
        ),
    ),
    Format(
        "elasticsearch",
        "Elasticsearch",
        _("The same, in the syntax of Elasticsearch and OpenSearch."),
        ENTRIES,
        files=lambda selection: elasticsearch_files(
            _entries(selection), _commonest_lemmas(selection), selection.language, selection.summary
        ),
    ),
    Format(
        "lift",
        "LIFT",
        _("A dictionary for FieldWorks."),
        ENTRIES,
        write=lambda selection: write_lift(_entries(selection), selection.summary, _unused_lift(selection)),
        suffix="lift",
        media_type="application/xml",
        holds_summary=True,
    ),
    Format(
        "morphweb",
        "Morphweb",
        _("Entries and grammar, to analyse and inflect words from Python."),
        ENTRIES,
        files=lambda selection: portable_files(_entries(selection), selection.language),
    ),
    *spreadsheets(ENTRIES, _table, ""),
)
