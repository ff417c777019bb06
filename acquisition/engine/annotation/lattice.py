"""The chance of each reading of each token, given its whole sentence: the forward-backward algorithm, in bulk.

A token with one reading screens what is before it from what follows. So all the stretches between such tokens are
worked at once, and there are only as many steps as the longest has tokens.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from acquisition.engine.text.arrays import Array, ranges

TOKENS_AT_ONCE = 30_000


@dataclass(frozen=True)
class Options:
    """The options of the word `w` are the `sizes[w]` items of `states` and `weights` from `firsts[w]` on."""

    firsts: Array
    sizes: Array
    states: Array
    weights: Array


@dataclass(frozen=True)
class Chances:
    """For a run of tokens, with a node for each option of each."""

    firsts: Array
    options: Array
    chances: Array
    pairs: Array | None
    """The expected count of each pair of states, if it was asked for."""


def chances_of(words: Array, options: Options, ratios: Array, count_pairs: bool = False) -> Iterator[Chances]:
    """The first and the last word must have one option. Each run starts with the token that ended the one before."""
    sure = np.flatnonzero(options.sizes[words] == 1)
    cuts = np.unique(np.append(sure[np.searchsorted(sure, np.arange(0, len(words), TOKENS_AT_ONCE))], sure[-1]))
    for start, end in zip(cuts.tolist(), cuts[1:].tolist(), strict=False):
        yield _forward_backward(words[start : end + 1], options, ratios, count_pairs)


def _forward_backward(words: Array, options: Options, ratios: Array, count_pairs: bool) -> Chances:
    sizes = options.sizes[words]
    firsts = np.cumsum(sizes) - sizes
    chosen = ranges(options.firsts[words], sizes)
    states, forward = options.states[chosen], options.weights[chosen]
    rows, flat = states * len(ratios), ratios.ravel()
    is_sure = sizes == 1
    steps = []
    tokens = np.flatnonzero(is_sure[:-1] if count_pairs else is_sure[:-1] & ~is_sure[1:]) + 1
    while len(tokens):
        widths = sizes[tokens]
        nodes, fan = ranges(firsts[tokens], widths), np.repeat(sizes[tokens - 1], widths)
        sources = ranges(np.repeat(firsts[tokens - 1], widths), fan)
        pairs = rows[sources] + np.repeat(states[nodes], fan)
        flow = forward[sources] * flat[pairs]
        arriving = np.add.reduceat(flow, np.cumsum(fan) - fan)
        scores = forward[nodes] * arriving
        forward[nodes] = scores / np.repeat(np.add.reduceat(scores, np.cumsum(widths) - widths), widths)
        steps.append((nodes, fan, sources, pairs, flow, arriving))
        tokens = tokens[widths > 1] + 1
    chances = np.repeat(is_sure, sizes).astype(float)
    for depth, (nodes, fan, sources, _, flow, arriving) in reversed(list(enumerate(steps))):
        if depth or count_pairs:
            flow *= np.repeat(chances[nodes] / arriving, fan)
        if depth:
            np.add.at(chances, sources, flow)
    if not count_pairs:
        return Chances(firsts, chosen, chances, None)
    pairs, flows = (np.concatenate([step[column] for step in steps]) for column in (3, 4))
    return Chances(firsts, chosen, chances, np.bincount(pairs, flows, ratios.size).reshape(ratios.shape))


def best_options(words: Array, options: Options, ratios: Array) -> Array:
    """For each token, its likeliest option."""
    found = [options.firsts[words[:1]]]
    for run in chances_of(words, options, ratios):
        # The place of each node rides in the low bits of its chance, so that one pass finds both.
        keys = (run.chances * 2**30).astype(np.int64) << 31 | np.arange(len(run.chances))
        found.append(run.options[np.maximum.reduceat(keys, run.firsts)[1:] & (2**31 - 1)])
    return np.concatenate(found)
