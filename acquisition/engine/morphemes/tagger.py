"""The trained part of `best`: counts and letters go through the network, and the lattice picks a well-formed word."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial

import numpy as np
from threadpoolctl import threadpool_limits

from acquisition.engine.morphemes.evidence import FOLDS, Bytes, Table, find_evidence, learn_evidence, listed_affixes
from acquisition.engine.morphemes.lattice import Lattice
from acquisition.engine.morphemes.letters import Floats, Integers, Keys, Layout, Letters
from acquisition.engine.morphemes.network import Adam, Network
from acquisition.engine.morphemes.segmentation import Analysis, Segmentation, is_typed, word_of
from acquisition.engine.review.contract import Progress

BATCH = 64
SMALL_BATCH = 24
EPOCHS = 6
FEWEST_STEPS = 200
MOST_STEPS = 7000
MOST_STEPS_IN_ALL = 9000
MOST_NETWORKS = 3
WARM_UP = 50
RATE = 0.004
TUNING_RATE = 0.0004
BLIND_SHARE = 0.15
"""Of the training words, this share is shown without counts, so that the letters alone can cut an unknown root."""
MOST_LETTERS = 120
WORDS_AT_ONCE = 1000
THREADS = 2


@dataclass(frozen=True)
class Tagger:
    typed: bool
    alphabet: Keys
    affixes: Mapping[str, Sequence[str]]
    tables: Sequence[Table]
    networks: Sequence[Network]
    """Their scores are averaged."""

    def analyse(self, words: Sequence[str]) -> list[Analysis]:
        """`упасти` gives `у:PREF/пас:ROOT/ти:SUFF`. The words are plain, with hyphens only between letters."""
        parts = [words[start : start + WORDS_AT_ONCE] for start in range(0, len(words), WORDS_AT_ONCE)]
        # NumPy releases the GIL, so one part's arithmetic overlaps another's Python.
        with threadpool_limits(1), ThreadPoolExecutor(THREADS) as pool:
            return [analysis for part in pool.map(self._analyse_part, parts) for analysis in part]

    def _analyse_part(self, words: Sequence[str]) -> list[Analysis]:
        letters, lattice = Letters(words), Lattice(self.typed)
        evidence = np.hstack((listed_affixes(self.affixes, letters), find_evidence(self.tables, letters)))
        inputs = _inputs(evidence, letters.codes, self.alphabet)
        scores = np.mean([network.scores(inputs, letters) for network in self.networks], axis=0)
        path, chances = lattice.best(lattice.weights(scores, letters, letters.codes == ord("-")), letters)
        return list(map(Analysis, lattice.decode(path, letters), np.minimum(chances, 1).tolist()))


def train_tagger(
    examples: Sequence[Segmentation],
    forms: Sequence[tuple[int, Segmentation]],
    affixes: Mapping[str, Sequence[str]],
    start: Tagger | None = None,
    fresh: Sequence[int] = (),
    progress: Progress | None = None,
) -> Tagger:
    """The examples are plain and well-formed, and either all typed or all untyped.

    Each of `forms` was inflected from the example at its index. With `start`, that tagger is only tuned, and the
    examples at `fresh`, which it has not seen, are shown more often than the rest.
    """
    random = np.random.default_rng(0)
    folds = random.integers(FOLDS, size=len(examples))
    folds = np.concatenate((folds, folds[[index for index, _ in forms]]))
    examples = [*examples, *(morphs for _, morphs in forms)]
    words = [word_of(morphs) for morphs in examples]
    letters, lattice = Letters(words), Lattice(is_typed(examples[0]))
    tables, counted = learn_evidence(examples, letters, folds)
    listed = listed_affixes(affixes, letters)
    evidence, labels = np.hstack((listed, counted)), lattice.encode(examples)
    if start:
        alphabet, rate = start.alphabet, TUNING_RATE
        networks = [Network([matrix.copy() for matrix in network.matrices]) for network in start.networks]
        plans = [_tuning_batches(len(words), fresh, random) for _ in networks]
    else:
        commonest = Counter("".join(words)).most_common(MOST_LETTERS)
        alphabet, rate = np.array([ord(letter) for letter, _ in commonest], np.uint32), RATE
        sizes = (evidence.shape[1] + len(alphabet), len(lattice.labels))
        networks = [Network.untrained(*sizes, random) for _ in range(_network_count(len(words)))]
        plans = [_batches(len(words), random) for _ in networks]
    # The matrices are too small to gain from threads, and threads that wait for a busy core lose a great deal.
    with threadpool_limits(1):
        for number, (network, batches) in enumerate(zip(networks, plans, strict=True)):
            optimiser = Adam(network)
            for step, chosen in enumerate(batches):
                batch, rows = letters.select(chosen)
                shown, codes = evidence[rows], letters.codes[rows]
                shown[(random.random(len(chosen)) < BLIND_SHARE)[batch.word], listed.shape[1] :] = 0
                error_of = partial(_error, lattice, batch, codes, labels[rows])
                gradients = network.gradients(_inputs(shown, codes, alphabet), batch, error_of, random)
                optimiser.step(gradients, rate * min((step + 1) / WARM_UP, 1) * (1 - step / len(batches)))
                if progress and step % 50 == 0:
                    progress((number + step / len(batches)) / len(networks))
    return Tagger(lattice.typed, alphabet, affixes, tables, networks)


def _network_count(words: int) -> int:
    """Steps that a middling dictionary leaves over go to further networks, since more epochs add next to nothing."""
    return min(max(MOST_STEPS_IN_ALL * BATCH // (EPOCHS * words), 1), MOST_NETWORKS) if words >= 100 * BATCH else 1


def _batches(words: int, random: np.random.Generator) -> Integers:
    size = SMALL_BATCH if words < 100 * BATCH else BATCH
    steps = min(max(FEWEST_STEPS, EPOCHS * words // size), MOST_STEPS)
    order = np.concatenate([random.permutation(words) for _ in range(math.ceil(steps * size / words))])
    return order[: steps * size].reshape(steps, size)


def _tuning_batches(words: int, fresh: Sequence[int], random: np.random.Generator) -> Integers:
    """Each fresh example is shown about EPOCHS times, among enough others that nothing is forgotten."""
    steps = min(max(2 * WARM_UP, 4 * EPOCHS * len(fresh) // BATCH), MOST_STEPS)
    order = random.integers(words, size=steps * BATCH)
    shown = np.tile(np.array(fresh, np.int64), EPOCHS)[: len(order)]
    order[: len(shown)] = shown
    return random.permutation(order).reshape(steps, BATCH)


def _inputs(evidence: Bytes, codes: Keys, alphabet: Keys) -> Floats:
    return np.hstack((evidence * np.float32(1 / 255), (codes[:, None] == alphabet) * np.float32(2)))


def _error(lattice: Lattice, batch: Layout, codes: Keys, labels: Integers, scores: Floats) -> Floats:
    """The gradient of minus the log probability of the right path."""
    error = lattice.shares(lattice.weights(scores, batch, codes == ord("-")), batch)
    error[np.arange(batch.size), labels] -= 1
    # Subnormal numbers would slow the matrix products that follow.
    error[np.abs(error) < 1e-9] = 0
    return error.astype(np.float32)
