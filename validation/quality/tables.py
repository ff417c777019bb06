"""Stored figures as tables. The page, the CSV files and the API all show these."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from django.utils.translation import gettext as _

from acquisition.engine.review.contract import Json
from acquisition.models import Provenance
from projects.models import Project
from validation.review.registry import CARDS

Style = Literal["text", "count", "decimal", "share", "estimate", "range", "bar"]
Range = tuple[float, float, float]
"""A value, and the low and high ends of its 95% interval."""


@dataclass(frozen=True)
class Column:
    key: str
    label: str
    style: Style = "count"
    is_shown: bool = True
    """False for one that only the files and the API have."""


@dataclass(frozen=True)
class Table:
    name: str
    columns: Sequence[Column]
    rows: Sequence[Json]

    def flat_rows(self) -> Iterator[Json]:
        """With an interval's ends, and the size of its sample, in columns of their own."""
        for row in self.rows:
            flat: Json = {}
            for column in self.columns:
                flat.update(zip(_flat_keys(column), _flat_values(column, row[column.key]), strict=True))
            yield flat

    @property
    def flat_keys(self) -> list[str]:
        return [key for column in self.columns for key in _flat_keys(column)]


def _flat_keys(column: Column) -> list[str]:
    ends = {"estimate": ("", "_low", "_high", "_sample"), "range": ("", "_low", "_high")}.get(column.style, ("",))
    return [column.key + end for end in ends]


def _flat_values(column: Column, value: object) -> Sequence[object]:
    if value is None:
        return [None] * len(_flat_keys(column))
    parts = [value[end] for end in ("value", "low", "high", "sample")] if isinstance(value, dict) else value
    return [
        round(part, 4) if isinstance(part, float) else part
        for part in (parts if isinstance(parts, list | tuple) else [parts])
    ]


def right_items(totals: Json) -> Range:
    """As many of the accepted and of the prevalidated as are measured to be right."""
    accepted = totals.get("accepted_precision") or {"value": 1, "low": 1, "high": 1}
    audited = totals["precision"] or {"value": 0, "low": 0, "high": 1}
    value, low, high = (
        totals["accepted"] * accepted[end] + totals["prevalidated"] * audited[end] for end in ("value", "low", "high")
    )
    return value, low, high


def history_table(project: Project, kind: str) -> Table:
    """A row for each run that ranked the kind."""
    stored = project.run_figures.filter(run__kinds__contains=[kind]).order_by("created_at")
    rows = [
        {
            "run": number,
            **totals["kinds"][kind],
            "right": right_items(totals["kinds"][kind]),
            "gain": None,
            **{f"{name}_covered": share for name, share in totals["coverage"].items()},
        }
        for number, totals in stored.values_list("run__number", "totals")
        if kind in totals["kinds"]
    ]
    for before, after in pairwise(rows):
        if (decisions := after["decisions"] - before["decisions"]) > 0:
            # Both runs rest largely on the same audits, so only the newer run's uncertainty is counted.
            after["gain"] = tuple((end - before["right"][0]) / decisions for end in after["right"])
    columns = [
        Column("run", _("Run")),
        Column("decisions", _("Decisions")),
        Column("minutes", _("Minutes"), "decimal"),
        Column("accepted", _("Accepted")),
        Column("prevalidated", _("Prevalidated")),
        Column("right", _("Right, estimated"), "range"),
        Column("gain", _("Gained per decision"), "range"),
    ]
    if CARDS[kind].makes_entries:
        columns += [
            Column("tokens_covered", _("Words covered"), "share"),
            Column("types_covered", _("Forms covered"), "share"),
        ]
    return Table("history", columns, rows)


def latest_tables(kind: str, totals: Json, tables: Json) -> list[Table]:
    judged = [
        # The queue favours good cards, so beside the precision these counts would read as a contradiction.
        Column("judged", _("Judged"), is_shown=False),
        Column("right", _("Right as proposed"), is_shown=False),
        Column("precision", _("Precision, by audit"), "estimate"),
    ]
    sources = [Column("corpus", _("Corpus"), "text"), Column("method", _("Method"), "text")]
    if any(row["proposed"] is not None for row in tables["sources"]):
        sources.append(Column("proposed", _("Proposed")))
    bands = [row | {"band": f"{row['first']}–{row['last'] or '∞'}"} for row in tables["bands"]]
    overlap = [row | {"corpora": " + ".join(row["corpora"])} for row in tables["overlap"]]
    shared = str(CARDS[kind].shared_items)
    return [
        _provenance_table(kind, totals, tables),
        Table("sources", [*sources, *judged], tables["sources"]),
        Table("bands", [Column("band", _("Rank"), "text"), *judged], bands),
        Table("overlap", [Column("corpora", _("Only in"), "text"), Column("count", shared, "bar")], overlap),
    ]


def _provenance_table(kind: str, totals: Json, tables: Json) -> Table:
    own = totals["kinds"][kind]
    parts = [
        (Provenance.VALIDATED, own["accepted"], own.get("accepted_precision") or tables["confirmed"]),
        (Provenance.PREVALIDATED, own["prevalidated"], own["precision"] if own["prevalidated"] else None),
    ]
    if CARDS[kind].makes_entries and (imported := totals["entries"].get(Provenance.IMPORTED)):
        parts.append((Provenance.IMPORTED, imported, None))
    columns = [
        Column("provenance", _("Provenance"), "text"),
        Column("items", _("Items")),
        Column("precision", _("Precision"), "estimate"),
    ]
    rows = [{"provenance": str(name.label), "items": count, "precision": measured} for name, count, measured in parts]
    return Table("provenance", columns, rows)


def rules_table(rules: Sequence[Json], switched_off: Sequence[str] = ()) -> Table:
    columns = [
        Column("name", _("Rule"), "text"),
        Column("support", _("Support")),
        Column("exceptions", _("Exceptions")),
        Column("reach", _("Reach")),
        Column("prevalidated", _("Prevalidated")),
        Column("precision", _("Precision, by audit"), "estimate"),
        Column("switched_off", _("Switched off"), "text"),
    ]
    return Table("rules", columns, [rule | {"switched_off": rule["name"] in switched_off} for rule in rules])
