"""What makes two tags, or two tables, the same."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from hashlib import blake2b
from typing import Any

GENDER = ("MASC", "FEM", "NEUT")
ANIMACY = ("HUM", "ANIM", "INAN")
ASPECT = ("PFV", "IPFV")
AXES = (GENDER, ANIMACY, ASPECT)
"""A word may have two values of one axis: `сирота` is `MASC;FEM;ANIM`."""
SHORT_FORM = "LGSPEC1"
"""UniMorph has no feature for the short form of an adjective (`красив`), and keeps this name for such gaps."""
FORMER_NAMES = {"PRED": SHORT_FORM, "SHORT": SHORT_FORM}


@lru_cache(maxsize=65536)
def features_of(tag: str) -> frozenset[str]:
    """`ADJ;PRED;PL` gives ADJ, LGSPEC1 and PL."""
    return frozenset(FORMER_NAMES.get(feature, feature) for feature in tag.split(";") if feature)


@lru_cache(maxsize=65536)
def tag_key(tag: str) -> str:
    """`N;SG;GEN` and `GEN;N;SG` both give `GEN;N;SG`."""
    return ";".join(sorted(features_of(tag)))


def distinct_cells(cells: Iterable[Sequence[str]]) -> list[list[str]]:
    """Each cell once, and each tag spelt as it first was."""
    spellings: dict[str, str] = {}
    return [
        list(cell) for cell in dict.fromkeys((form, spellings.setdefault(tag_key(tag), tag)) for form, tag in cells)
    ]


def table_digest(entry: Mapping[str, Any]) -> str:
    """Equal for entries with the same lemma, part of speech, features and cells, whatever their class or order."""
    cells = sorted({f"{form}\t{tag_key(tag)}" for form, tag in entry["cells"]})
    lines = [entry["lemma"], entry["pos"], tag_key(entry.get("features") or ""), *cells]
    return blake2b("\n".join(lines).encode(errors="replace"), digest_size=10).hexdigest()


def features_agree(one: str, other: str) -> bool:
    """`FEM` agrees with `FEM;INAN` and with `MASC;FEM`, but not with `MASC`. A person is animate."""
    ours, theirs = (set(features.replace("HUM", "ANIM").split(";")) for features in (one, other))
    return all(ours.isdisjoint(axis) or theirs.isdisjoint(axis) or (ours & theirs).intersection(axis) for axis in AXES)


def features_in(entry: Mapping[str, Any]) -> str:
    """The gender, animacy or aspect that every cell's tag states: cells like `N;FEM;GEN;SG` give `FEM`."""
    own = {"N": GENDER + ANIMACY, "V": ASPECT}.get(entry["pos"], ())
    tags = [tag.split(";") for _, tag in entry["cells"]] if own else []
    return ";".join(feature for feature in own if tags and all(feature in tag for tag in tags))
