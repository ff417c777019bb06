"""Which candidates a draw stood for, when the grammar has changed since. See docs/methods/audits.md.

A shape is what a card says, less its own word: for `рука`, a feminine noun in -ка, -ки, -ці… A draw records how many
candidates had each shape. It stands for a shape while about as many have it.
"""

import base64
import zlib
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from acquisition.engine.review.contract import Json
from acquisition.engine.review.pool import Flags, Floats, Ints, Labels, hash_texts

MOST_SHAPES = 1500
MOST_GROWTH = 1.2
"""A draw says nothing of candidates that came later, so it lapses once they have grown by this factor."""
FEW = 5
STEPS_IN_DOUBLING = 12
CARRIER_EVERY = 8
"""The census takes kilobytes, so only one audit draw in this many holds it. The others name it."""


class Census:
    """How many candidates have each shape."""

    def __init__(self, shapes: Labels, counted: Flags) -> None:
        self._hashes = (hash_texts(shapes.names) >> np.uint64(40)).astype(np.uint32)
        self._counts = np.bincount(shapes.codes[counted], minlength=len(shapes.names))

    def sign(self, draws: Sequence[Json]) -> None:
        """Add the census to the audit draws of a queue. A shape takes four bytes: three of hash, one of count."""
        listed = np.lexsort((self._hashes, -self._counts))[: min(MOST_SHAPES, np.count_nonzero(self._counts))]
        steps = np.minimum(np.rint(STEPS_IN_DOUBLING * np.log2(self._counts[listed])), 255).astype(np.uint32)
        packed = np.sort(self._hashes[listed] << 8 | steps).astype(">u4").tobytes()
        name, text = f"{zlib.crc32(packed):08x}", base64.b64encode(packed).decode()
        for turn, draw in enumerate(draws):
            draw["census"] = name
            if turn % CARRIER_EVERY == 0:
                draw["shapes"] = text

    def stood_for(self, draws: Sequence[Json], codes: Ints) -> tuple[Flags, Floats]:
        """For each of these audit draws, whether it stands for its own shape; for each shape, how many draws do.

        `codes` are the shapes of the cards drawn. Draws whose census is lost, or that never had one, are known to
        stand only for the shapes that they hit.
        """
        texts = {str(draw.get("census")): draw["shapes"] for draw in draws if isinstance(draw.get("shapes"), str)}
        counts_then = {name: then for name, text in texts.items() if (then := self._read(text)) is not None}
        groups = defaultdict(list)
        for at, draw in enumerate(draws):
            name = str(draw.get("census"))
            groups[name if name in counts_then else ""].append(at)
        holds, cover = np.zeros(len(draws), bool), np.zeros(len(self._counts))
        for name, members in groups.items():
            if name:
                then = counts_then[name]
                stands = (then > 0) & (self._counts <= MOST_GROWTH * then + FEW) & (then <= 2 * self._counts + FEW)
            else:
                stands = np.isin(np.arange(len(cover)), codes[members])
            stands &= self._counts > 0
            holds[members] = stands[codes[members]]
            cover += len(members) * stands
        return holds, cover

    def _read(self, text: str) -> Floats | None:
        try:
            packed = np.frombuffer(base64.b64decode(text, validate=True), ">u4")
        except ValueError:
            return None
        then = dict(zip((packed >> 8).tolist(), (2 ** ((packed & 255) / STEPS_IN_DOUBLING)).tolist(), strict=True))
        return np.array([then.get(each, 0.0) for each in self._hashes.tolist()])
