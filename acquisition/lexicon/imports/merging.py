"""Turn a file's entries into claims."""

from collections.abc import Sequence

from acquisition.engine.details import FROM_FILES
from acquisition.engine.language import Language
from acquisition.engine.lexicon.lookup import word_features
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import distinct_cells, features_in
from acquisition.lexicon import ledger
from acquisition.lexicon.imports.models import LexiconImport
from acquisition.lexicon.models import Claim
from acquisition.lexicon.resolving import Reading, resolve


class Merger:
    def __init__(self, source: LexiconImport, language: Language) -> None:
        self._source, self._features = source, word_features(language)

    def claim(self, entry: Json) -> Claim:
        features = entry.get("features") or self._features.get(entry["class"]) or features_in(entry)
        details = {name: entry[name] for name in FROM_FILES if entry.get(name)}
        table = entry | {"details": details, "features": features, "cells": distinct_cells(entry["cells"])}
        return ledger.claim_of(table, Claim.Source.IMPORT, file_id=self._source.pk, rule=self._source.name)

    def count_new(self, batch: Sequence[Json]) -> int:
        return self._weigh(batch)[1]

    def write(self, batch: Sequence[Json]) -> tuple[int, int]:
        """How many entries were added, and how many gained cells."""
        claims, added, extended = self._weigh(batch)
        ledger.apply(self._source.project, claims)
        return added, extended

    def _weigh(self, batch: Sequence[Json]) -> tuple[list[Claim], int, int]:
        standing = ledger.claims_on(self._source.project, {entry["lemma"] for entry in batch})
        claims, added, extended = [], 0, 0
        for claim in map(self.claim, batch):
            others = standing[claim.lemma]
            # An earlier attempt may have written it.
            if not any(each.file_id == claim.file_id and each.as_json() == claim.as_json() for each in others):
                before, after = _sizes(resolve(others)), _sizes(resolve([*others, claim]))
                added += len(after) > len(before)
                extended += len(after) == len(before) and sum(after) > sum(before)
                others.append(claim)
                claims.append(claim)
        return claims, added, extended


def _sizes(readings: list[Reading]) -> list[int]:
    return [len(each.as_json()["cells"]) for each in readings if each.top.source != Claim.Source.RUN]
