"""The links of the nests."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from acquisition.engine.formats.derinet import Link, write_derinet
from acquisition.engine.formats.exports.tables import Table
from acquisition.kinds.derivation.lexemes import load_lexicon
from acquisition.kinds.derivation.nest_list import NestList
from acquisition.kinds.derivation.nests import links_of
from acquisition.models import Provenance
from projects.models import Project
from validation.publishing.formats import TSV, Format, Selection, Subject, register, spreadsheets

HEADER = ("child", "pos", "parent", "parent_pos", "rule", "status")


class Links(Subject):
    name = "links"
    label = _("Derivation links")
    order = 30
    kind = "derivation"
    provenances = (Provenance.VALIDATED.value, Provenance.PREVALIDATED.value)

    def counts(self, project: Project) -> dict[str, int]:
        return NestList(project).link_counts


def _links(selection: Selection) -> list[Link]:
    return [link for link in links_of(selection.project) if link.provenance in selection.provenances]


def _derinet(selection: Selection) -> Iterator[str]:
    links = _links(selection)
    if not links:
        return iter(())
    lexicon = load_lexicon(selection.project)
    # Of a word with several entries, only what they all agree on is said.
    tags = {
        word: ";".join(set.intersection(*(set(each.tag.split(";")) for each in lexicon.lexemes_of(lexicon.ids[word]))))
        for word in {word for link in links for word in link[:2]} & lexicon.ids.keys()
    }
    return write_derinet(links, tags)


def _table(selection: Selection) -> Table:
    return Table(HEADER, ((*link.child, *link.parent, link.rule, link.provenance) for link in _links(selection)))


LINKS = Links()
register(
    Format(
        "derinet",
        "DeriNet 2",
        _("The nests as trees, in the format of DeriNet and Universal Derivations."),
        LINKS,
        write=_derinet,
        suffix="tsv",
        media_type=TSV,
    ),
    *spreadsheets(LINKS, _table, "links-"),
)
