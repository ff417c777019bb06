"""Whether a guessed form is spelt like the forms of the examples."""

from collections import Counter
from collections.abc import Callable, Iterable
from math import exp

STRICTNESS = 1.4


def _runs(form: str) -> set[str]:
    text = f"^{form}$"
    return {text[at : at + size] for size in (2, 3) for at in range(len(text) - size + 1)}


class Plausibility:
    """`nogy` loses to `nogi` where no example has g before y."""

    def __init__(self, tables: Iterable[Iterable[str]]) -> None:
        self.tables_with = Counter(run for forms in tables for run in set().union(*map(_runs, forms)))

    def rater(self, known: Iterable[str]) -> Callable[[str], float]:
        """A factor of at most 1. Runs of letters that the word's known forms have cost nothing."""
        own = set().union(*map(_runs, known))
        return lambda form: exp(-STRICTNESS * sum(1 / (1 + self.tables_with[run]) for run in sorted(_runs(form) - own)))
