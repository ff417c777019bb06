"""What the writers are given: entries, and the figures that go beside them."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from types import MappingProxyType
from typing import Any, NamedTuple

from acquisition.engine.details import WRITTEN, with_stress
from acquisition.engine.language import Language
from acquisition.engine.review.contract import Estimate, Json

SUMMARY_FILE = "summary.json"
EXPORTED_BY = "Exported by Morphweb"


class Entry(NamedTuple):
    """Writers expect entries with the same lemma to follow each other."""

    lemma: str
    pos: str
    cells: Sequence[Sequence[str]]
    """A form and its tag for each cell."""
    class_name: str = ""
    label: str = ""
    features: str = ""
    """What holds for the whole word, and so is in no tag: `INAN;FEM`."""
    provenance: str = "validated"
    guid: str = ""
    """The same in every export, whatever is corrected."""
    details: Mapping[str, Any] = MappingProxyType({})
    """Any of `gloss`, `note`, `usage`, `stressed` and `stressed_cells`, and what a LIFT file added."""

    @property
    def forms(self) -> list[str]:
        """The lemma, then each other form once."""
        return list(dict.fromkeys([self.lemma, *(form for form, _ in self.cells)]))

    @property
    def stressed_cells(self) -> Sequence[Sequence[str]]:
        return with_stress(self.cells, self.details) if self.details else self.cells

    def as_json(self) -> Json:
        return {
            "lemma": self.lemma,
            "pos": self.pos,
            "class": self.class_name,
            "label": self.label,
            "features": self.features,
            "provenance": self.provenance,
            "cells": self.cells,
            **{name: self.details[name] for name in WRITTEN if name in self.details},
        }


@dataclass(frozen=True)
class Summary:
    project: str
    language: str
    subject: str
    """What is counted: `entries`, `pairs`."""
    counts: Mapping[str, int]
    """By provenance."""
    precision: Estimate | None
    """Of the prevalidated items, from audits."""
    exported_at: datetime
    release: Mapping[str, str] | None = None
    """Its `version`, `licence`, `credits` and `citation`."""

    @property
    def total(self) -> int:
        return sum(self.counts.values())

    def as_json(self) -> Json:
        return {
            "project": self.project,
            "language": self.language,
            "subject": self.subject,
            "total": self.total,
            "counts": dict(self.counts),
            "prevalidated_precision": asdict(self.precision) if self.precision else None,
            "exported_at": self.exported_at.isoformat(timespec="seconds"),
            **({"release": dict(self.release)} if self.release else {}),
        }

    def json_text(self) -> str:
        return json.dumps(self.as_json(), ensure_ascii=False, indent=2) + "\n"

    def lines(self) -> list[str]:
        parts = ", ".join(f"{count} {provenance}" for provenance, count in self.counts.items())
        lines = [
            f"{EXPORTED_BY} from {one_line(self.project)} ({self.language}) on {self.exported_at:%Y-%m-%d}.",
            f"{self.subject.capitalize()}: {self.total}" + (f" ({parts})." if parts else "."),
        ]
        lines += [
            f"{name.capitalize()}: {one_line(text)}" for name, text in sorted((self.release or {}).items()) if text
        ]
        if audit := self.precision:
            lines.append(
                f"Audited precision of the prevalidated: {audit.value:.1%} "
                f"(95% interval {audit.low:.1%} to {audit.high:.1%}, from {audit.sample} audit cards)."
            )
        elif self.counts.get("prevalidated"):
            lines.append("The precision of the prevalidated has not been audited.")
        return lines

    def comment(self, mark: str) -> str:
        return "".join(f"{mark} {line}\n" for line in self.lines())


def spelling_folds(language: Language) -> dict[str, str]:
    """What a tool must replace in a text for its words to match the lexicon's: ’ by ', and in Russian ё by е."""
    capitals = {old.upper(): new.upper() for old, new in language.same_letters.items() if len(old.upper()) == 1}
    return {"’": "'", "ʼ": "'", **language.same_letters, **capitals}


def one_line(text: str) -> str:
    """Tabs, line breaks and other control characters become spaces, so that the text fits in a field of any format."""
    return text if text.isprintable() else text.translate(_CONTROLS)


_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0), 0x2028, 0x2029, 0xFFFE, 0xFFFF], " ")
