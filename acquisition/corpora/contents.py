"""What a corpus holds, once it is read."""

from collections import defaultdict
from collections.abc import Collection

from acquisition.corpora.models import Corpus
from projects.models import Project
from projects.sql import query


def sentences_with(project: Project, words: Collection[str], corpus: Corpus | None = None) -> dict[str, list[str]]:
    """A few real sentences for each of some folded words."""
    found = defaultdict(list)
    # OFFSET 0 keeps the planner to index look-ups, even before it has statistics for a new corpus.
    # The inner SELECT hides the length of the list, for which it would otherwise plan each call anew.
    rows = query(
        """SELECT wanted.word, sentence.text
           FROM acquisition_corpus corpus, unnest((SELECT %s::text[])) wanted (word),
                LATERAL (SELECT unnest(sentences) AS number FROM acquisition_form
                         WHERE corpus_id = corpus.id AND word = wanted.word OFFSET 0) form,
                LATERAL (SELECT text FROM acquisition_sentence
                         WHERE corpus_id = corpus.id AND number = form.number OFFSET 0) sentence
           WHERE corpus.project_id = %s AND corpus.id = coalesce(%s, corpus.id)
           ORDER BY corpus.id, form.number""",
        [list(words), project.pk, corpus.pk if corpus else None],
    )
    for word, text in rows:
        found[word].append(text)
    return dict(found)
