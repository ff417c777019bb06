"""What is known of a word beyond its table."""

from collections.abc import Mapping, Sequence
from typing import Any

from acquisition.engine.review.contract import Json

ACUTE = "\u0301"
WRITTEN = ("gloss", "note", "usage", "stressed", "stressed_cells")
"""By people, or read from a file."""
FROM_FILES = (*WRITTEN, "guid", "senses", "lift")


def unstressed(text: str) -> str:
    return text.replace(ACUTE, "")


def fitting(details: Json, lemma: str, cells: list[list[str]]) -> Json:
    """Without what is empty, and without the stress marks of forms that a correction has replaced."""
    forms = {form for form, _ in cells}
    kept = details | {
        "stressed": unstressed(details.get("stressed", "")) == lemma and details.get("stressed"),
        "stressed_cells": [cell for cell in details.get("stressed_cells", ()) if unstressed(cell[0]) in forms],
    }
    return {name: value for name, value in kept.items() if value}


def with_stress(cells: Sequence[Sequence[str]], details: Mapping[str, Any]) -> list[list[str]]:
    """`руки` becomes `руки́` in one cell and `ру́ки` in another."""
    marked = {(unstressed(form), tag): form for form, tag in details.get("stressed_cells", ())}
    return [[marked.get((form, tag), form), tag] for form, tag in cells]
