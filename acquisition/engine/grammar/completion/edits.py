"""What turns one form into another, and how to do the same to a different word."""

from collections.abc import Container, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

NO_PLACE = 0.1
"""How well changes fit a word in which one of those inside has no place."""
_FULL_LIKENESS = 2.5


class Change(NamedTuple):
    """The letters from `start` to `end` become `new`."""

    start: int
    end: int
    new: str


Changes = tuple[Change, ...]


@lru_cache(maxsize=1 << 16)
def find_changes(old: str, new: str) -> tuple[Changes, Changes]:
    """The changes before and after the longest shared part: `sagen` to `gesagt` adds ge, and turns en into t."""
    at, to, size = _longest_shared(old, new)
    if not size:
        return (), (Change(0, len(old), new),)
    return tuple(_changes(old[:at], new[:to], 0)), tuple(_changes(old[at + size :], new[to + size :], at + size))


def _changes(old: str, new: str, offset: int) -> Iterator[Change]:
    at, to, size = _longest_shared(old, new) if old and new else (0, 0, 0)
    if size:
        yield from _changes(old[:at], new[:to], offset)
        yield from _changes(old[at + size :], new[to + size :], offset + at + size)
    elif old or new:
        yield Change(offset, offset + len(old), new)


def _longest_shared(old: str, new: str) -> tuple[int, int, int]:
    """Where it starts in each, and its length."""
    best = size = start = 0
    while start + size < len(old):
        if old[start : start + size + 1] in new:
            best, size = start, size + 1
        else:
            start += 1
    return best, new.find(old[best : best + size]), size


def carry_over(changes: Changes, model: str, word: str, vowels: Container[str]) -> tuple[Changes, float] | None:
    """The changes of `model` placed in `word`, and how well they fit, up to 1: those of `foot` to `feet` suit `tooth`.

    None when the word lacks what they take from its start or end.
    """
    placed = []
    fit, shift, limit = 1.0, len(word) - len(model), len(word)
    for start, end, new in reversed(changes):
        old, at = model[start:end], start + shift
        if end == len(model):
            if not word.endswith(old) or (start == 0) != (at == 0):
                return None
        elif start == 0:
            if not word.startswith(old) or end > limit:
                return None
            at = 0
        elif not word.endswith(model[start - 1 :]) or end + shift > limit:
            at, likeness = _likeliest_place(model, start, end, word, limit, vowels)
            if at < 0:
                fit *= NO_PLACE
                continue
            fit *= 0.5 ** max(0, _FULL_LIKENESS - likeness)
        placed.append(Change(at, at + len(old), new))
        limit = at
    return tuple(reversed(placed)), fit


def _likeliest_place(
    model: str, start: int, end: int, word: str, limit: int, vowels: Container[str]
) -> tuple[int, float]:
    """Where, before `limit`, the word has these letters of the model among like neighbours and as far from an edge."""

    def likeness(own: int, models: int, step: int) -> float:
        if word[own] != model[models]:
            return 0.6 * ((word[own] in vowels) == (model[models] in vowels))
        return 1 + 0.5 * (word[own + step : own + step + 1] == model[models + step : models + step + 1])

    old, shift = model[start:end], len(word) - len(model)
    # A change is counted from the end, unless it stands near the start.
    from_start = 0.5 * (start > 1) + 0.5 * (2 * start > len(model))
    place, best = -1, 0.0
    at = word.find(old, 1)
    while at > 0 and at + len(old) <= min(limit, len(word) - 1):
        distance = min(abs(at - start - shift), abs(at - start) + from_start)
        score = likeness(at - 1, start - 1, -1) + likeness(at + len(old), end, 1)
        score += 0.8 * (1 - min(distance, 1)) - 0.15 * distance
        if place < 0 or score >= best:
            place, best = at, score
        at = word.find(old, at + 1)
    return place, best


def changed(word: str, changes: Sequence[Change]) -> str:
    """Empty where the changes overlap."""
    text, done = "", 0
    for start, end, new in changes:
        if start < done:
            return ""
        text += word[done:start] + new
        done = end
    return text + word[done:]
