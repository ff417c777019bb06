from itertools import pairwise, product

import numpy as np
import pytest

from acquisition.engine.annotation import lattice


@pytest.mark.parametrize("seed", range(5))
def test_chances_and_pairs_are_those_of_all_paths_summed(seed, monkeypatch):
    monkeypatch.setattr(lattice, "TOKENS_AT_ONCE", 4)
    random, sizes = np.random.default_rng(seed), np.array([1, 1, 2, 3])
    options = lattice.Options(np.cumsum(sizes) - sizes, sizes, random.integers(4, size=7), random.random(7))
    words, ratios = np.array([0, *random.integers(4, size=8), 0]), random.random((4, 4))
    chances, pairs = np.zeros((len(words), 7)), np.zeros((4, 4))
    for path in product(*(range(options.firsts[word], options.firsts[word] + sizes[word]) for word in words)):
        steps = list(pairwise(options.states[list(path)]))
        weight = options.weights[list(path)].prod() * np.prod([ratios[step] for step in steps])
        chances[range(len(words)), path] += weight
        for step in steps:
            pairs[step] += weight
    found = sum(run.pairs for run in lattice.chances_of(words, options, ratios, count_pairs=True))
    assert found == pytest.approx(pairs / chances[0].sum())
    assert lattice.best_options(words, options, ratios).tolist() == chances.argmax(axis=1).tolist()
