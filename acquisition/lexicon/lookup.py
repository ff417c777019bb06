"""Analyse and inflect words with a project's lexicon as it stands."""

from collections.abc import Iterator

from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.lexicon.lookup import Lookup
from acquisition.packs.versions import language_of
from projects.models import Project


class ProjectLookup(Lookup):
    def __init__(self, project: Project) -> None:
        super().__init__(language_of(project))
        self.project = project

    def entries_with(self, folded: str) -> Iterator[Entry]:
        for row in self.project.entries.filter(forms__contains=[folded]).order_by("key", "id"):
            yield Entry(row.lemma, row.pos, row.cells, row.class_name, row.label, row.features, row.provenance)
