"""Turn what a person typed into a search of the corpora."""

from acquisition.annotation.concordance import Concordance
from acquisition.annotation.corpora import Standing, has_sentences, ready_to_read
from acquisition.engine.annotation.parts import Query, features_in
from acquisition.engine.errors import InputError
from acquisition.engine.text.spelling import speller_for
from acquisition.kinds.segmentation.lookup import words_with
from acquisition.models import Corpus
from acquisition.packs.versions import language_of
from projects.models import Project

COMMONEST_FORMS = 16


def search(
    project: Project,
    corpus: Corpus | None = None,
    *,
    form: str = "",
    lemma: str = "",
    tag: str = "",
    morph: str = "",
    type: str = "",
) -> tuple[Concordance, list[Standing]]:
    """A word must meet all that is given. The standings tell which corpora could be searched."""
    spell = speller_for(language_of(project)).spell
    forms = {spell(form)[0]} if form else None
    if morph:
        holding = words_with(project, morph, type)
        forms = holding if forms is None else forms & holding
    query = Query(forms, spell(lemma)[0], features_in(tag))
    if query == Query():
        raise InputError("empty_search", "Give a form, a lemma, a tag or a morph to search for.")
    standings = ready_to_read(list(filter(has_sentences, [corpus] if corpus else project.corpora.all())))
    return Concordance(standings, query), standings
