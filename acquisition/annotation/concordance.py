"""Every place in the corpora where a word meets a query."""

from collections import Counter
from dataclasses import dataclass, replace

from acquisition.annotation.corpora import Annotation, Standing
from acquisition.corpora.models import Corpus
from acquisition.engine.annotation.parts import Line, Query


@dataclass(frozen=True)
class Hit:
    corpus: Corpus
    line: Line
    """Its sentence is numbered through the whole corpus, from 0."""


class Concordance:
    """A sequence of hits in the order of the text. Counting reads only the distinct words of each part."""

    def __init__(self, standings: list[Standing], query: Query) -> None:
        self._query = query
        self.forms: Counter[str] = Counter()
        self._parts: list[tuple[Corpus, Annotation, int, int]] = []
        for standing in standings:
            if (annotation := standing.annotation) is not None:
                for number in range(len(annotation.sentences)):
                    words = annotation.words(number)
                    counts = words.count_forms(words.meeting(query))
                    self.forms.update(counts)
                    self._parts.append((standing.corpus, annotation, number, counts.total()))

    def __len__(self) -> int:
        return sum(count for *_, count in self._parts)

    def __getitem__(self, wanted: slice) -> list[Hit]:
        start, stop, _ = wanted.indices(len(self))
        hits = []
        for corpus, annotation, number, count in self._parts:
            if max(start, 0) < min(stop, count):
                part, first = annotation.part(number), annotation.firsts[number]
                lines = part.lines(part.words.meeting(self._query), max(start, 0), stop - max(start, 0))
                hits += [Hit(corpus, replace(line, sentence=first + line.sentence)) for line in lines]
            start, stop = start - count, stop - count
        return hits
