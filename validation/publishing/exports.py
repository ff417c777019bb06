"""Stream an export, with its figures, from one snapshot of the database."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import chain
from typing import Any

from django.db import connection, transaction
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.formats.exports.records import SUMMARY_FILE, Summary
from acquisition.engine.formats.exports.streams import File, blocks, zipped
from acquisition.models import Provenance
from projects.models import Project, User
from projects.services import log, register_action
from validation.curation import filters
from validation.publishing.entries import ENTRIES, count_provenances
from validation.publishing.formats import FORMATS, PROVENANCES, ZIP, Format, Selection, Subject

register_action("export.started", gettext_lazy("Exported “%(format)s”"))


# With more items than this, a file might outgrow what a plain zip can hold.
LARGE_EXPORT = 100_000


class Export:
    """Iterate over it for the bytes. It holds a transaction open until it is read to the end or closed."""

    def __init__(self, name: str, chosen: Format, select: Callable[[], Selection], as_zip: bool = False) -> None:
        self.format = chosen
        self._plain_name, self._is_zip = file_name_of(name, chosen), as_zip or chosen.write is None
        self.file_name = f"{self._plain_name.rpartition('.')[0]}.zip" if self._is_zip else self._plain_name
        self.media_type = ZIP if self._is_zip else chosen.media_type
        self.holds_summary = self._is_zip or chosen.holds_summary
        self._stream = self._run(select)
        self.summary: Summary = next(self._stream)

    def __iter__(self) -> Iterator[bytes]:
        return self._stream

    def close(self) -> None:
        self._stream.close()

    def _run(self, select: Callable[[], Selection]) -> Generator[Any, None, None]:
        """The summary first, and then the bytes."""
        # A reader who leaves early is no reason to roll back what middleware may have written meanwhile.
        with snapshot(), suppress(GeneratorExit):
            selection = select()
            content = self._content(selection)
            yield selection.summary
            yield from content

    def _content(self, selection: Selection) -> Iterator[bytes]:
        files: Iterable[File]
        if self.format.write is None:
            assert self.format.files is not None
            files = self.format.files(selection)
        elif self._is_zip:
            files = [File(self._plain_name, self.format.write(selection))]
        else:
            return blocks(self.format.write(selection))
        figures = File(SUMMARY_FILE, [selection.summary.json_text()])
        return zipped(chain([figures], files), large=selection.summary.total > LARGE_EXPORT)


def file_name_of(name: str, chosen: Format) -> str:
    return f"{name}-{chosen.subject.name if chosen.name.endswith(('csv', 'xlsx')) else chosen.name}.{chosen.suffix}"


def start_export(
    project: Project,
    name: str,
    provenances: Iterable[str] = (),
    *,
    as_zip: bool = False,
    by: User | None = None,
    only: Mapping[str, Any] | None = None,
) -> Export:
    """No provenance means all. `as_zip` packs a one-file format with its summary. `only` is a filter of entries."""
    chosen, wanted = format_named(name), _clean_provenances(provenances)
    if only and chosen.subject is not ENTRIES:
        raise InputError("filter_needs_entries", "A filter limits only the exports of entries.")
    if by:
        log(project, by, "export.started", format=chosen.name)

    def select() -> Selection:
        summary, entries = summary_of(project, chosen.subject, wanted, only), project.entries.all()
        if only:
            entries = entries.filter(pk__in=filters.select(project, only).order_by().values("id"))
        return Selection(project, tuple(summary.counts), summary, entries, is_whole=not only)

    return Export(project.slug, chosen, select, as_zip)


def filter_in(query: QueryDict) -> dict[str, Any]:
    """An export takes several provenances, by its own parameter."""
    return filters.read_filter({name: value for name, value in query.items() if name not in ("provenance", "sort")})


def format_named(name: str) -> Format:
    if name not in FORMATS:
        raise InputError("no_such_export", "The format must be one of: %(names)s.", ", ".join(FORMATS))
    return FORMATS[name]


def formats_by_subject() -> dict[Subject, list[Format]]:
    groups: dict[Subject, list[Format]] = {}
    for each in FORMATS.values():
        groups.setdefault(each.subject, []).append(each)
    return groups


def summary_of(
    project: Project, subject: Subject, provenances: Iterable[str] = PROVENANCES, only: Mapping[str, Any] | None = None
) -> Summary:
    held = count_provenances(filters.select(project, only)) if only else subject.counts(project)
    counts = {name: held.get(name, 0) for name in subject.provenances if name in provenances}
    precision = subject.precision(project, size) if (size := counts.get(Provenance.PREVALIDATED)) else None
    return Summary(project.name, project.language, subject.name, counts, precision, timezone.now())


def _clean_provenances(given: Iterable[str]) -> tuple[str, ...]:
    names = tuple(name for text in given for name in text.lower().replace(",", " ").split())
    if not PROVENANCES.keys() >= set(names):
        raise InputError("bad_provenance", "A provenance must be one of: %(names)s.", ", ".join(PROVENANCES))
    return names or tuple(PROVENANCES)


@contextmanager
def snapshot() -> Iterator[None]:
    """Every query sees the database as the first did, whatever runs and verdicts change meanwhile."""
    is_outermost = not connection.in_atomic_block
    with transaction.atomic():
        if is_outermost:
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        yield
