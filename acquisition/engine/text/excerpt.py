"""Running text that is kept with the counts: all of a small corpus, and stretches from all over a large one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from acquisition.engine.text.arrays import Array, ranges
from acquisition.engine.text.shards import APART

MOST_TOKENS = 2_000_000
STRETCH = 256


@dataclass(frozen=True, eq=False)
class Excerpt:
    """Tokens as in a shard, with the words numbered as in the counts."""

    ids: Array
    flags: Array

    def __len__(self) -> int:
        return len(self.ids)

    @classmethod
    def joined(cls, parts: Sequence["Excerpt"]) -> "Excerpt":
        ids = np.concatenate([np.zeros(0, np.int32), *(part.ids for part in parts)])
        return cls(ids, np.concatenate([np.zeros(0, np.uint8), *(part.flags for part in parts)]))

    def renumbered(self, new_ids: Array) -> "Excerpt":
        return Excerpt(new_ids.take(self.ids), self.flags)

    def shortened(self, most: int) -> "Excerpt":
        """Evenly spaced stretches. The first word of each stands apart, so that no false neighbours meet."""
        if len(self) <= most:
            return self
        stretches = most // STRETCH + 1
        size = most // stretches
        kept = ranges(np.arange(stretches) * len(self) // stretches, np.full(stretches, size))
        flags = self.flags[kept]
        flags[:: max(size, 1)] |= APART
        return Excerpt(self.ids[kept], flags)


NO_TEXT = Excerpt.joined([])
