"""Every nest of a project at once, in arrays, so that the list of them is quick and never out of date."""

from collections.abc import Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np
import pyarrow.compute as pc
from django.db.models import BooleanField, ExpressionWrapper, Q
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from acquisition.engine.derivation.lexicon import Word
from acquisition.engine.derivation.nests import Forest
from acquisition.engine.formats.derinet import Link
from acquisition.engine.review.pool import Ints
from acquisition.engine.text.arrays import numbers, strings, unite
from acquisition.kinds.derivation.models import LinkClaim
from acquisition.kinds.derivation.nests import Nests, StoredClaim
from acquisition.lexicon.models import Provenance
from acquisition.stores.columns import LazyRows, columns_of
from projects.models import Project

SAMPLE = 6
_NO_PARENT = 0


class Summary(NamedTuple):
    root: Word
    size: int
    sample: list[Word]


class NestList:
    """A word's only claim is taken unless it lies on a cycle. `Nests` weighs the few others one by one."""

    def __init__(self, project: Project) -> None:
        is_prevalidated = ExpressionWrapper(Q(edition__isnull=False), BooleanField())
        names = ("child", "pos", "parent", "parent_pos", "rule", "id", "holds")
        claims = LinkClaim.objects.standing(project).values_list(*names, is_prevalidated)
        *texts, self._rules, ids, self._holds, self._is_prevalidated = columns_of(claims)
        # No text holds a NUL, so these strings sort as the words do.
        sides = [pc.binary_join_element_wise(*side, "\0") for side in (texts[:2], texts[2:])]
        self._words, (_, self._children, self._parents) = unite([strings(["\0"]), *sides])

        trusted_first = np.lexsort((ids, self._is_prevalidated))
        cycle_of = self._components(trusted_first, "strong")
        is_contested = (np.bincount(self._children, minlength=len(self._words)) > 1) | (
            np.bincount(cycle_of)[cycle_of] > 1
        )
        is_contested[self._children[self._children == self._parents]] = True
        contested = trusted_first[is_contested[self._children[trusted_first]]]
        weighed = Nests.of(self._claims(contested))
        is_taken = ~is_contested[self._children] & (self._holds > 0) & (self._parents != _NO_PARENT)
        is_taken[contested[weighed.taken]] = True
        self._taken = trusted_first[is_taken[trusted_first]]
        self.conflicts = weighed.conflicts

    @property
    def link_counts(self) -> dict[str, int]:
        prevalidated = int(self._is_prevalidated[self._taken].sum())
        validated = len(self._taken) - prevalidated
        return {Provenance.VALIDATED.value: validated, Provenance.PREVALIDATED.value: prevalidated}

    @cached_property
    def links(self) -> Sequence[Link]:
        """In the order of their children. They form a forest."""
        in_order = self._taken[numbers(pc.sort_indices(self._words.take(self._children[self._taken])))]
        return LazyRows(in_order, lambda rows: [claim.link for claim in self._claims(rows)])

    @cached_property
    def summaries(self) -> Sequence[Summary]:
        """The largest nests first."""
        children, parents = self._children[self._taken], self._parents[self._taken]
        nest_of = self._components(self._taken, "weak")
        sizes = np.bincount(nest_of)[nest_of]
        is_root = sizes > 1
        is_root[children] = False
        roots = np.flatnonzero(is_root)
        roots = roots[numbers(pc.sort_indices(self._words.take(roots)))]

        def summaries_of(shown: Ints) -> list[Summary]:
            within = np.isin(nest_of[children], nest_of[shown])
            forest: Forest[int] = Forest()
            for child, parent in zip(children[within].tolist(), parents[within].tolist(), strict=True):
                forest.children[parent].append(child)
            tops = ([word for word, _ in islice(forest.walk(root), SAMPLE + 1)] for root in shown.tolist())
            trees = (self._words_at(np.array(top)) for top in tops)
            return [Summary(tree[0], size, tree[1:]) for tree, size in zip(trees, sizes[shown].tolist(), strict=True)]

        return LazyRows(roots[np.argsort(-sizes[roots], kind="stable")], summaries_of)

    def _components(self, rows: Ints, connection: str) -> Ints:
        links = np.ones(len(rows), bool), (self._children[rows], self._parents[rows])
        return connected_components(sparse.csr_array(links, shape=(len(self._words),) * 2), connection=connection)[1]

    def _words_at(self, ids: Ints) -> list[Word]:
        return [Word(*text.split("\0")) for text in self._words.take(ids).to_pylist()]

    def _claims(self, rows: Ints) -> list[StoredClaim]:
        words = map(self._words_at, (self._children[rows], self._parents[rows]))
        flags = ((each[rows] > 0).tolist() for each in (self._holds, self._is_prevalidated))
        return list(map(StoredClaim, *words, *flags, self._rules.take(rows).to_pylist()))
