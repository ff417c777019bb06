"""Analyse and inflect words with a project's lexicon as it stands."""

from collections.abc import Iterator
from functools import cached_property

from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.lexicon.lookup import Lookup, word_features
from acquisition.lexicon.entries import lexicon_of
from acquisition.packs.versions import language_of
from projects.models import Project


class ProjectLookup(Lookup):
    def __init__(self, project: Project) -> None:
        super().__init__(language_of(project))
        self.project = project

    @cached_property
    def _features(self) -> dict[str, str]:
        return word_features(self.language)

    def entries_with(self, folded: str) -> Iterator[Entry]:
        for row in lexicon_of(self.project).filter(forms__contains=[folded]).order_by("key", "id"):
            features = self._features.get(row.class_name, "")
            yield Entry(row.lemma, row.pos, row.cells, row.class_name, row.label, features, row.provenance)
