"""A verdict is about a table, whatever its class is called. Find the hypotheses that give one, and name its shape."""

from collections.abc import Sequence

import numpy as np

from acquisition.engine.grammar import Entry
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array, Spellings
from acquisition.engine.tags import table_digest, tag_key

MOST_TYPED = 2
"""A corrected table still speaks for a class from which it differs in this many cells."""


class TableFinder:
    def __init__(self, hypotheses: Hypotheses, entries: Sequence[Entry]) -> None:
        """`entries` are all that will be asked about."""
        self._hypotheses = hypotheses
        self._by_lemma: dict[str, list[int]] = {}
        if not entries or not len(hypotheses):
            return
        lemmas = list({each["lemma"] for each in entries})
        folded = list(map(hypotheses.grammar.language.fold, lemmas))
        lemma_ids = hypotheses.lemma_ids(Spellings.of(hypotheses.lemmas.coding, folded, hypotheses.lemmas.width))
        ids = np.flatnonzero(np.isin(hypotheses.lemma_id, lemma_ids))
        ids = ids[np.argsort(hypotheses.lemma_id[ids], kind="stable")]
        starts, ends = (np.searchsorted(hypotheses.lemma_id[ids], lemma_ids, side) for side in ("left", "right"))
        self._by_lemma = {
            lemma: ids[start:end].tolist() for lemma, start, end in zip(lemmas, starts, ends, strict=True)
        }

    def first(self, entry: Entry) -> int:
        """A hypothesis that gives this very table, of the entry's own class if possible; or -1."""
        return next((each for each in self._candidates(entry) if self._gives(each, entry)), -1)

    def every(self, entry: Entry) -> list[int]:
        return [each for each in self._candidates(entry) if self._gives(each, entry)]

    def nearest(self, entry: Entry) -> int:
        """For a table that a person corrected: `стіл` with a locative typed in is still a masculine thing."""
        cells = {(form.lower(), tag_key(tag)) for form, tag in entry["cells"]}
        distances = {}
        for each in self._candidates(entry):
            own = {(form, tag_key(tag)) for form, tag in self._hypotheses.entry(each, entry["lemma"].lower())["cells"]}
            distances[each] = len({tag for _, tag in own - cells})
        best = min(distances, key=distances.__getitem__, default=-1)
        return best if best >= 0 and distances[best] <= MOST_TYPED else -1

    def _candidates(self, entry: Entry) -> list[int]:
        hypotheses, found = self._hypotheses, []
        for each in self._by_lemma.get(entry["lemma"], ()):
            inflection = hypotheses.classes[hypotheses.class_id[each]]
            is_named = inflection.name == entry.get("class")
            features = tag_key(";".join(inflection.features))
            is_alike = inflection.pos == entry["pos"] and tag_key(entry.get("features", features) or "") == features
            if is_alike and (is_named or inflection.proper == entry["lemma"][:1].isupper()):
                found.append((not is_named, each))
        return [each for _, each in sorted(found)]

    def _gives(self, hypothesis: int, entry: Entry) -> bool:
        own = self._hypotheses.entry(hypothesis, entry["lemma"])
        return own["cells"] == entry["cells"] or table_digest(own) == table_digest(own | {"cells": entry["cells"]})


def shape_of(entry: Entry) -> str:
    """The table less the letters that all its forms share: the same for `рука` and `наука`, but not for `вода`.

    Words that rest on a single form count apart: the forms that a misspelt ending leaves over become such words.
    """
    cells = [(form.lower(), tag_key(tag)) for form, tag in entry["cells"]]
    forms, stem = {form for form, _ in cells}, entry["lemma"].lower()
    while not all(stem in form for form in forms):
        stem = stem[:-1]
    endings = sorted({f"{form.replace(stem, '~', 1)} {tag}" for form, tag in cells})
    return " ".join(
        [str(len(entry.get("seen") or ()) > 1), entry["pos"], tag_key(entry.get("features") or ""), *endings]
    )


def shapes_of(hypotheses: Hypotheses, ids: Array) -> list[str]:
    """Worked out once for the stems of a class that end alike."""
    known: dict[tuple[int, str, bool], str] = {}
    shapes = []
    stems = hypotheses.stems.texts(hypotheses.stem_id[ids])
    for each, class_id, stem in zip(ids.tolist(), hypotheses.class_id[ids].tolist(), stems, strict=True):
        head, _ = hypotheses.classes[class_id].inflector.split(stem)
        key = class_id, stem[len(head) :], hypotheses.seen.item(each) > 1
        if key not in known:
            known[key] = shape_of(hypotheses.entry(each))
        shapes.append(known[key])
    return shapes
