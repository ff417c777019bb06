"""What an export format supplies. A subject says what is exported, and its formats say how."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from acquisition.engine.formats.exports.records import Summary
from acquisition.engine.formats.exports.streams import Chunks, File
from acquisition.engine.formats.exports.tables import Table, write_csv
from acquisition.engine.formats.exports.xlsx import write_xlsx
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Estimate
from acquisition.models import Provenance
from acquisition.packs.versions import language_of
from projects.models import Project
from validation.quality.overview import precision_of

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

UNREVIEWED = "unreviewed"
PROVENANCES: "dict[str, StrOrPromise]" = {**dict(Provenance.choices), UNREVIEWED: _("Not reviewed")}
ROWS_AT_ONCE = 2000
TSV = "text/tab-separated-values; charset=utf-8"
ZIP = "application/zip"


class Subject(ABC):
    name: str
    """A plural, for the files: `entries`."""
    label: "StrOrPromise"
    order: int
    kind = ""
    """The kind of candidate whose audits measure the prevalidated items."""
    provenances: tuple[str, ...]
    is_public = True
    """Whether a public release offers it."""

    @abstractmethod
    def counts(self, project: Project) -> Mapping[str, int]:
        """By provenance."""

    def precision(self, project: Project, size: int) -> Estimate | None:
        """Of so many prevalidated items."""
        edition = project.editions.filter(kind=self.kind, is_current=True).defer("rules", "notes").first()
        return precision_of(edition, size) if edition else None


@dataclass(frozen=True)
class Selection:
    project: Project
    provenances: tuple[str, ...]
    summary: Summary
    entries: QuerySet[Any]
    """The lexicon, a part of it, or a release's copy."""
    pack: Language | None = None
    """A release's own."""
    is_whole: bool = True

    @cached_property
    def language(self) -> Language:
        return self.pack or language_of(self.project)


@dataclass(frozen=True)
class Format:
    """Give `write` for one file, or `files` for a zip. Both run inside the snapshot in which the summary was counted.

    They may raise InputError when called, but not once they have begun to yield.
    """

    name: str
    label: "StrOrPromise"
    use: "StrOrPromise"
    subject: Subject
    write: Callable[[Selection], Chunks] | None = field(default=None, kw_only=True)
    files: Callable[[Selection], Iterable[File]] | None = field(default=None, kw_only=True)
    suffix: str = "zip"
    media_type: str = ZIP
    holds_summary: bool = False
    """Whether the one file states its own figures. A zip always does."""


FORMATS: dict[str, Format] = {}
"""The page, the API and the command offer whatever has registered."""


def register(*formats: Format) -> None:
    FORMATS.update((each.name, each) for each in formats)
    for each in sorted(FORMATS.values(), key=lambda each: each.subject.order):
        FORMATS[each.name] = FORMATS.pop(each.name)


def spreadsheets(subject: Subject, table: Callable[[Selection], Table], prefix: str) -> list[Format]:
    """The formats `<prefix>csv` and `<prefix>xlsx`."""
    return [
        Format(
            f"{prefix}csv",
            "CSV",
            _("A table for any spreadsheet or script."),
            subject,
            write=lambda selection: write_csv(table(selection)),
            suffix="csv",
            media_type="text/csv; charset=utf-8",
        ),
        Format(
            f"{prefix}xlsx",
            "XLSX",
            _("A workbook for Excel or LibreOffice."),
            subject,
            write=lambda selection: write_xlsx(table(selection), selection.summary),
            suffix="xlsx",
            media_type="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            holds_summary=True,
        ),
    ]
