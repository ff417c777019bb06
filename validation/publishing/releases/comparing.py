"""What was added, removed and changed between two releases, or between one and today."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db import connection

from acquisition.engine.details import WRITTEN
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import tag_key
from acquisition.lexicon.models import Table
from validation.publishing.releases.models import Release

CHANGES = ("added", "removed", "changed")
_RELEASED = "SELECT entry_id AS id, digest, sort_key FROM validation_releasedentry WHERE release_id = %s"
_TODAY = "SELECT id, digest, sort_key FROM acquisition_lexeme WHERE project_id = %s AND source <> ''"


@dataclass(frozen=True)
class Comparison:
    old: Release
    new: Release | None
    """None for today."""
    ids: dict[str, list[int]]
    """Of the entries, by change, in alphabetical order."""

    def rows(self, ids: Sequence[int]) -> list[Json]:
        before = {each.entry_id: each for each in self.old.entries.filter(entry_id__in=ids)}
        after: dict[int, Table] = (
            {each.entry_id: each for each in self.new.entries.filter(entry_id__in=ids)}
            if self.new
            else dict(self.old.project.entries.in_bulk(ids))
        )
        return [_row(pk, before.get(pk), after.get(pk)) for pk in ids if pk in before or pk in after]


def compare(old: Release, new: Release | None) -> Comparison:
    statement = f"""
        SELECT CASE WHEN old.id IS NULL THEN 'added' WHEN new.id IS NULL THEN 'removed' ELSE 'changed' END,
               array_agg(id ORDER BY coalesce(new.sort_key, old.sort_key) COLLATE "C", id)
        FROM ({_RELEASED}) old FULL JOIN ({_RELEASED if new else _TODAY}) new USING (id)
        WHERE old.digest IS DISTINCT FROM new.digest GROUP BY 1"""
    with connection.cursor() as cursor:
        cursor.execute(statement, [old.pk, new.pk if new else old.project_id])
        return Comparison(old, new, {change: [] for change in CHANGES} | dict(cursor.fetchall()))


def _row(pk: int, before: Table | None, after: Table | None) -> Json:
    entry = after or before
    assert entry
    row = {"id": pk, "lemma": entry.lemma, "pos": entry.pos, "label": entry.label}
    if before and after:
        old, new = _parts(before), _parts(after)
        row["lost"] = list(dict.fromkeys(text for part, text in old.items() if part not in new))
        row["gained"] = list(dict.fromkeys(text for part, text in new.items() if part not in old))
    return row


def _parts(entry: Table) -> dict[tuple[str, str], str]:
    texts = [("lemma", entry.lemma), *(("feature", each) for each in entry.features.split(";"))]
    texts += [(name, entry.details.get(name, "")) for name in WRITTEN if name != "stressed_cells"]
    texts += [(tag_key(tag), form) for form, tag in (*entry.cells, *entry.details.get("stressed_cells", ()))]
    return {part: part[1] for part in texts if part[1]}
