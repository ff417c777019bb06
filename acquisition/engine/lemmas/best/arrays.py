"""Sums, maxima and shares within numbered sets of array items."""

import numpy as np

from acquisition.engine.lemmas.spellings import Array

TINY = 1e-12


def sums(sets: Array, values: Array, size: int) -> Array:
    return np.bincount(sets, values, size).astype(np.float64, copy=False)


def maxima(sets: Array, values: Array, size: int, least: float = -np.inf) -> Array:
    found = np.full(size, least, np.float64)
    np.maximum.at(found, sets, values.astype(np.float64, copy=False))
    return found


def log_sums(sets: Array, logs: Array, start: Array) -> Array:
    """For each set, the log of the sum of its items and of its value in `start`, all given as logs."""
    top = np.maximum(maxima(sets, logs, len(start)), start)
    return top + np.log(sums(sets, np.exp(logs - top[sets]), len(start)) + np.exp(start - top))


def best_of(sets: Array, values: Array, size: int) -> Array:
    """For each set, the first of its items with the highest value, or -1."""
    items = np.flatnonzero(values == maxima(sets, values, size)[sets])[::-1]
    best = np.full(size, -1)
    best[sets[items]] = items
    return best


def spans(starts: Array, sizes: Array) -> Array:
    """Ranges end to end: starts 3, 9 and sizes 2, 1 give 3, 4, 9."""
    return np.repeat(starts - np.cumsum(sizes) + sizes, sizes) + np.arange(sizes.sum())


def numbered(labels: list[object]) -> Array:
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(label, len(numbers)) for label in labels], np.intp)


def combined(*columns: Array) -> Array:
    """A number from 0 up for each different row: columns 7 7 7 and 1 2 1 give 0 1 0."""
    key = np.zeros(len(columns[0]), np.uint64)
    for column in columns:
        key = (key ^ key >> np.uint64(29) ^ column.astype(np.uint64)) * np.uint64(0x9E3779B97F4A7C15)
    return np.unique(key, return_inverse=True)[1]
