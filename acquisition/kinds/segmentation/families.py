"""Which forms belong together, by the lexicon."""

from collections.abc import Collection

from acquisition.engine.morphemes.tables import Family
from acquisition.packs.versions import language_of
from projects.models import Project


def families_of(project: Project, words: Collection[str]) -> dict[str, Family]:
    """For each folded word that the entries of just one lemma hold. `стали` could be cut like either of two."""
    entries = project.entries.holding(words) if len(words) < 10_000 else project.entries.all()
    fold, wanted = language_of(project).fold, set(words)
    found: dict[str, Family] = {}
    doubtful = set()
    for lemma, pos, forms in entries.order_by("id").values_list("lemma", "pos", "forms").iterator(5000):
        family = Family(pos, [fold(lemma), *forms])
        for word in wanted.intersection(forms):
            first = found.setdefault(word, family)
            if (first.pos, first.forms[0]) != (pos, family.forms[0]):
                doubtful.add(word)
    return {word: family for word, family in found.items() if word not in doubtful}
