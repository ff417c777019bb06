"""Stream an export, with its figures, from one snapshot of the database."""

from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from typing import Any

from django.db import connection, transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy

from acquisition.engine.errors import InputError
from acquisition.engine.formats.exports.records import SUMMARY_FILE, Summary
from acquisition.engine.formats.exports.streams import File, blocks, zipped
from acquisition.models import Provenance
from projects.models import Project, User
from projects.services import log, register_action
from validation.publishing.formats import FORMATS, PROVENANCES, ZIP, Format, Selection, Subject

register_action("export.started", gettext_lazy("Exported “%(format)s”"))


# With more items than this, a file might outgrow what a plain zip can hold.
LARGE_EXPORT = 100_000


class Export:
    """Iterate over it for the bytes. It holds a transaction open until it is read to the end or closed."""

    def __init__(self, project: Project, chosen: Format, provenances: tuple[str, ...], as_zip: bool) -> None:
        self.format = chosen
        title = chosen.subject.name if chosen.name.endswith(("csv", "xlsx")) else chosen.name
        self._plain_name = f"{project.slug}-{title}"
        self._is_zip = as_zip or chosen.write is None
        self.file_name = f"{self._plain_name}.{'zip' if self._is_zip else chosen.suffix}"
        self.media_type = ZIP if self._is_zip else chosen.media_type
        self.holds_summary = self._is_zip or chosen.holds_summary
        self._stream = self._run(project, provenances)
        self.summary: Summary = next(self._stream)

    def __iter__(self) -> Iterator[bytes]:
        return self._stream

    def close(self) -> None:
        self._stream.close()

    def _run(self, project: Project, provenances: tuple[str, ...]) -> Generator[Any, None, None]:
        """The summary first, and then the bytes."""
        # A reader who leaves early is no reason to roll back what middleware may have written meanwhile.
        with _snapshot(), suppress(GeneratorExit):
            summary = summary_of(project, self.format.subject, provenances)
            content = self._content(Selection(project, tuple(summary.counts), summary))
            yield summary
            yield from content

    def _content(self, selection: Selection) -> Iterator[bytes]:
        files: Iterable[File]
        if self.format.write is None:
            assert self.format.files is not None
            files = self.format.files(selection)
        elif self._is_zip:
            files = [File(f"{self._plain_name}.{self.format.suffix}", self.format.write(selection))]
        else:
            return blocks(self.format.write(selection))
        figures = File(SUMMARY_FILE, [selection.summary.json_text()])
        return zipped(chain([figures], files), large=selection.summary.total > LARGE_EXPORT)


def start_export(
    project: Project, name: str, provenances: Iterable[str] = (), *, as_zip: bool = False, by: User | None = None
) -> Export:
    """No provenance means all. `as_zip` packs a one-file format together with its summary."""
    chosen, wanted = format_named(name), _clean_provenances(provenances)
    if by:
        log(project, by, "export.started", format=chosen.name)
    return Export(project, chosen, wanted, as_zip)


def format_named(name: str) -> Format:
    if name not in FORMATS:
        raise InputError("no_such_export", "The format must be one of: %(names)s.", ", ".join(FORMATS))
    return FORMATS[name]


def formats_by_subject() -> dict[Subject, list[Format]]:
    groups: dict[Subject, list[Format]] = {}
    for each in FORMATS.values():
        groups.setdefault(each.subject, []).append(each)
    return groups


def summary_of(project: Project, subject: Subject, provenances: Iterable[str] = PROVENANCES) -> Summary:
    held = subject.counts(project)
    counts = {name: held.get(name, 0) for name in subject.provenances if name in provenances}
    precision = subject.precision(project) if counts.get(Provenance.PREVALIDATED) else None
    return Summary(project.name, project.language, subject.name, counts, precision, timezone.now())


def _clean_provenances(given: Iterable[str]) -> tuple[str, ...]:
    names = tuple(name for text in given for name in text.lower().replace(",", " ").split())
    if not PROVENANCES.keys() >= set(names):
        raise InputError("bad_provenance", "A provenance must be one of: %(names)s.", ", ".join(PROVENANCES))
    return names or tuple(PROVENANCES)


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every query sees the database as the first did, whatever runs and verdicts change meanwhile."""
    is_outermost = not connection.in_atomic_block
    with transaction.atomic():
        if is_outermost:
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        yield
