"""How much of a project's text its lexicon covers."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from django.db import connection

from acquisition.corpora.models import Corpus
from acquisition.engine.review.contract import Json
from acquisition.packs.versions import language_of
from projects.models import Project

if TYPE_CHECKING:
    from acquisition.engine.lemmas.coverage import Uncovered


def coverage_of(project: Project) -> Json:
    """Shares of the distinct forms and of the running words, function words aside, that some entry holds."""
    (figures,) = _rows(
        """WITH words AS (
               SELECT word, sum(count) AS count FROM acquisition_form
               WHERE corpus_id = ANY(%s::bigint[]) AND word <> ALL(%s::text[]) GROUP BY word),
           held AS (SELECT DISTINCT unnest(forms) AS word FROM acquisition_entry WHERE project_id = %s)
           SELECT count(*), count(held.word), sum(count), sum(count) FILTER (WHERE held.word IS NOT NULL)
           FROM words LEFT JOIN held USING (word)""",
        [
            list(project.corpora.values_list("id", flat=True)),
            list(language_of(project).function_words),
            project.pk,
        ],
    )
    types, held_types, tokens, held_tokens = (int(figure or 0) for figure in figures)
    return {"types": held_types / (types or 1), "tokens": held_tokens / (tokens or 1)}


def uncovered_in(corpus: Corpus) -> list["Uncovered"]:
    """Babych's evaluation of the project's lexicon on one corpus."""
    from acquisition.engine.lemmas.coverage import uncovered_types

    held = _rows(
        """SELECT DISTINCT word, provenance = 'imported'
           FROM (SELECT unnest(forms) AS word, provenance FROM acquisition_entry WHERE project_id = %s) held
           JOIN acquisition_form USING (word) WHERE corpus_id = %s""",
        [corpus.project_id, corpus.pk],
    )
    imported = [word for word, is_imported in held if is_imported]
    acquired = [word for word, is_imported in held if not is_imported]
    return uncovered_types(corpus.counts(), language_of(corpus.project), imported, acquired)


def missing_in(corpus: Corpus, most: int) -> list[Json]:
    """The commonest forms that no entry holds, apart from function words and from what people have called no word."""
    project = corpus.project
    excluded = project.candidates.filter(state="excluded").values_list("served__words", flat=True)
    passed = [*language_of(project).function_words, *(word for words in excluded for word in words or ())]
    rows = _rows(
        """SELECT word, count FROM acquisition_form
           LEFT JOIN (SELECT DISTINCT unnest(forms) AS held FROM acquisition_entry WHERE project_id = %s) entries
               ON held = word
           WHERE corpus_id = %s AND held IS NULL AND word <> ALL(%s::text[]) AND length(word) > 1
           ORDER BY count DESC, word LIMIT %s""",
        [project.pk, corpus.pk, passed, most],
    )
    return [{"word": word, "count": count} for word, count in rows]


def _rows(query: str, values: Sequence[Any]) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        # Both sides are read whole. Without statistics for a new corpus, the planner would nest loops over them.
        cursor.execute("SET enable_nestloop = off")
        try:
            cursor.execute(query, values)
            return cursor.fetchall()
        finally:
            cursor.execute("RESET enable_nestloop")
