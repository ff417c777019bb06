"""What verdicts, an imported lexicon and accepted word pairs say about the hypotheses."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain

import numpy as np

from acquisition.engine.grammar import Entry
from acquisition.engine.grammar.model import PARTS_OF_SPEECH
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array, Spellings
from acquisition.engine.lemmas.state import verdict_state
from acquisition.engine.lemmas.tables import TableFinder
from acquisition.engine.review.contract import Judged
from acquisition.engine.tags import table_digest

KNOWN_SUPPORT = 5.0
PAIR_SUPPORT = 3.0
"""Added to the log odds of a hypothesis with a known lemma, and of one that holds both words of a pair."""
HOMONYM_FORMS = 3
"""A lemma gets a second card only with this many forms that the first lacks, and only if they are most of its own."""


class Knowledge:
    def __init__(
        self,
        hypotheses: Hypotheses,
        judged: Sequence[Judged] = (),
        known: Sequence[Entry] = (),
        pairs: Sequence[tuple[str, str]] = (),
        pos: Collection[str] = (),
    ) -> None:
        self.hypotheses, self.known, self.pairs = hypotheses, known, pairs
        self.pos = pos or PARTS_OF_SPEECH
        """Words of the other parts of speech still compete for forms, but get no card."""
        cards = [(each, table_digest(each.card)) for each in judged]
        latest = {(each.key, digest): at for at, (each, digest) in enumerate(cards)}
        cards = [cards[at] for at in sorted(latest.values()) if not cards[at][0].is_planted]
        self.judged = [each for each, _ in cards]
        """Of two verdicts on one card, the later. Planted cards are left out."""
        refused = [_refused(each) for each in self.judged]
        answers = [each.answer or each.card for each in self.judged]
        finder = TableFinder(hypotheses, [*answers, *(each.card for each in self.judged), *chain(*refused)])
        self.judged_ids = np.array([finder.first(each.card) for each in self.judged], int)
        """The hypothesis that gives each card's table, or -1 if the grammar no longer does."""

        # The last word on a table holds: one that was accepted and then removed is free again.
        last: dict[str, tuple[Entry, bool]] = {}
        excluded: dict[str, Iterable[str]] = {}
        for at, (each, digest) in enumerate(cards):
            if not each.is_settled or each.verdict == "exclude":
                # The forms of a tied card wait for its next look.
                excluded[digest] = each.card.get("seen") or _forms(each.card)
            if not each.is_settled:
                continue
            for entry in refused[at]:
                if entry is each.card:
                    last[digest] = entry, False
                # Had the card been spoilt by the grammar, its rivals would make the mended one look like a second try.
                elif self.judged_ids[at] >= 0:
                    last.setdefault(table_digest(entry), (entry, False))
            if each.verdict == "accept":
                digest = table_digest(each.answer) if each.answer else digest
                last[digest] = answers[at], True
                excluded.pop(digest, None)
        self.accepted = [entry for entry, is_accepted in last.values() if is_accepted]
        self.state = verdict_state(
            hypotheses,
            accepted=self.accepted,
            rejected=[entry for entry, is_accepted in last.values() if not is_accepted],
            excluded=chain(*excluded.values()),
            known_forms=self._known_forms(),
            finder=finder,
        )
        self.free = ~(self.state.explained | self.state.excluded)
        """The forms that are still to be explained."""

    def _known_forms(self) -> Iterator[str]:
        """A bare lemma stays in play, or its other forms would go to some other lemma."""
        fold, index = self.hypotheses.grammar.language.fold, self.hypotheses.counts.index
        for entry in self.known:
            forms = {form for form in map(fold, {entry["lemma"], *_forms(entry)}) if form in index}
            if forms - {fold(entry["lemma"])}:
                yield from forms

    @cached_property
    def is_known(self) -> Array:
        """A mask of the hypotheses whose lemma and part of speech the imported lexicon has."""
        return self._sharing_lemma(self.known)

    def support(self) -> Array:
        """What the lexicon and the pairs add to the log odds of each hypothesis. Verdicts on lemmas play no part."""
        hypotheses = self.hypotheses
        support = KNOWN_SUPPORT * self.is_known
        classed = [entry for entry in self.known if entry.get("class") in hypotheses.grammar.classes]
        if classed:
            found = hypotheses.find(classed)
            support[found[found >= 0]] += KNOWN_SUPPORT
        held = np.zeros(len(hypotheses))
        for pair in self.pairs:
            forms = self._form_ids(pair)
            if len(forms) == 2:
                first, second = map(hypotheses.explaining, forms)
                held[np.intersect1d(first, second, assume_unique=True)] += 1
        return support + PAIR_SUPPORT * np.minimum(held, 2)

    def is_first(self, ids: Array) -> Array:
        """Which of these cards have a lemma and part of speech that no earlier card or accepted entry has."""
        is_first = np.zeros(len(ids), bool)
        is_first[np.unique(self._words(ids), return_index=True)[1]] = True
        return is_first & ~self._sharing_lemma(self.accepted)[ids]

    def deserving(self, ids: Array, own_forms: Array) -> Array:
        """Which of these cards, best first, bring something new. `own_forms` counts the forms that each explains."""
        hypotheses = self.hypotheses
        is_homonym = (own_forms >= HOMONYM_FORMS) & (2 * own_forms > hypotheses.seen[ids])
        deserving = (self.is_first(ids) | is_homonym) & ~self.is_known[ids]
        deserving &= np.array([each.pos in self.pos for each in hypotheses.classes], bool)[hypotheses.class_id[ids]]
        if self.known:
            unlisted = self.free.copy()
            unlisted[self._form_ids(entry["lemma"] for entry in self.known)] = False
            deserving &= hypotheses.sum_over_links(unlisted[hypotheses.link_form])[ids] > 0
        return deserving

    def _form_ids(self, words: Iterable[str]) -> list[int]:
        index = self.hypotheses.counts.index
        return [index[word] for word in map(self.hypotheses.grammar.language.fold, words) if word in index]

    def _words(self, ids: Array | slice) -> Array:
        """A number for each lemma with a part of speech."""
        hypotheses = self.hypotheses
        pos = np.array([PARTS_OF_SPEECH.index(each.pos) for each in hypotheses.classes], int)
        return hypotheses.lemma_id[ids].astype(np.intp) * len(PARTS_OF_SPEECH) + pos[hypotheses.class_id[ids]]

    def _sharing_lemma(self, entries: Sequence[Entry]) -> Array:
        """An entry whose part of speech is none of ours stands for them all."""
        hypotheses = self.hypotheses
        if not entries or not len(hypotheses):
            return np.zeros(len(hypotheses), bool)
        folded = [hypotheses.grammar.language.fold(entry["lemma"]) for entry in entries]
        lemma_ids = hypotheses.lemma_ids(Spellings.of(hypotheses.lemmas.coding, folded, hypotheses.lemmas.width))
        given = np.array([entry.get("pos") or "" for entry in entries])
        taken = np.zeros((len(hypotheses.lemmas), len(PARTS_OF_SPEECH)), bool)
        for column, pos in enumerate(PARTS_OF_SPEECH):
            taken[lemma_ids[(lemma_ids >= 0) & ((given == pos) | ~np.isin(given, PARTS_OF_SPEECH))], column] = True
        return taken.ravel()[self._words(slice(None))]


def _forms(entry: Entry) -> set[str]:
    return {form for form, _ in entry.get("cells", ())}


def _refused(judged: Judged) -> list[Entry]:
    """The entries of a card that its verdict rules out: all, or those before the one that was chosen."""
    if judged.verdict == "exclude":
        return [judged.card]
    shown = [judged.card, *judged.card.get("rivals", ())]
    if judged.verdict == "reject":
        return shown
    if judged.answer is None:
        return []
    tables, chosen = list(map(table_digest, shown)), table_digest(judged.answer)
    return shown[: tables.index(chosen)] if chosen in tables else shown
