"""Choose the few cells that a card shows: for `стіл`, the genitive, the locative and the accusative plural."""

import zlib
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from acquisition.engine.grammar import Entry
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array
from acquisition.engine.review.contract import Judged

MOST_CELLS = 4
"""Besides the spot check."""
LEAST_DOUBT = 0.0005
SETTLED_BY_FEATURES = 0.1
"""The card states gender, animacy and aspect, so a cell that only repeats them is worth this much."""
UNSHOWN = 0.08
"""The share of faulty tables taken to look right in the cells shown; measured in docs/benchmarks.md."""
ENDING = 3
SAMPLE = 40
UNEVEN = 0.02
"""The doubt of a cell that the words of one class fill in several ways, as in рук, вікон and сестер."""

Table = dict[str, set[str]]
Doubts = dict[frozenset[str], float]
"""The weight of each way to be wrong, by the tags of the cells that would give it away."""


def table_of(entry: Entry) -> Table:
    table: Table = {}
    for form, tag in entry["cells"]:
        table.setdefault(tag, set()).add(form)
    return table


def wrong_cells(card: Table, truth: Table) -> frozenset[str]:
    """The tags under which the card has a form that the truth has not."""
    return frozenset(tag for tag, forms in card.items() if tag in truth and not forms <= truth[tag])


def is_same_word(one: Entry, other: Entry) -> bool:
    return (one["lemma"].lower(), one["pos"]) == (other["lemma"].lower(), other["pos"])


class CellChooser:
    """A card may be wrong as its rivals say, as other classes that fit its lemma say, or as its class was before."""

    def __init__(self, hypotheses: Hypotheses, ids: Array, judged: Sequence[Judged] = ()) -> None:
        self._hypotheses, self._ids, self._grammar = hypotheses, ids, hypotheses.grammar
        self._by_class: dict[str, Doubts] = {}
        self._by_ending: dict[tuple[str, str], Doubts] = {}
        self._attested = _attested(hypotheses, ids)
        self._past: dict[str, Doubts] = defaultdict(lambda: defaultdict(float))
        verdicts = Counter(group for each in judged for group in self._groups(each.card))
        for each in judged:
            if each.answer and is_same_word(each.card, each.answer):
                tags = wrong_cells(table_of(each.card), table_of(each.answer))
                for group in self._groups(each.card):
                    self._past[group][tags] += _worth(each.card, each.answer) / (verdicts[group] + 10)

    def shown(self, card: Entry) -> list[str]:
        """The tags, most doubtful first. A table of three forms or fewer is shown whole."""
        table = table_of(card)
        if len({form for form, _ in card["cells"]}) <= 3:
            return list(table)
        doubts: Doubts = defaultdict(float, self._other_classes(card, table))
        for place, rival in enumerate(card.get("rivals", ())):
            if is_same_word(card, rival):
                doubts[wrong_cells(table, table_of(rival))] += _worth(card, rival) / (1 + place)
        for group in self._groups(card):
            for tags, weight in self._past.get(group, {}).items():
                doubts[tags] += weight
        chosen = _settling(doubts, table)
        for _ in range(1 if chosen else 2):
            chosen += self._spot_check(card, table, chosen)
        return chosen

    def _groups(self, card: Entry) -> tuple[str, str]:
        inflection = self._grammar.classes.get(card.get("class", ""))
        return card["pos"], f"{card['pos']} {inflection.family if inflection else ''}"

    def _other_classes(self, card: Entry, table: Table) -> Doubts:
        """Worked out once for all the words of a class that end alike."""
        key = card["class"], card["lemma"][-ENDING:]
        if key not in self._by_ending:
            doubts = self._by_ending[key] = defaultdict(float, self._uneven_cells(card["class"]))
            for inflection, share in self._grammar.fitting(card["lemma"]):
                if inflection.pos == card["pos"] and share > LEAST_DOUBT:
                    other = self._grammar.entry(card["lemma"], inflection.name)
                    doubts[wrong_cells(table, table_of(other))] += _worth(card, other) * share
        return self._by_ending[key]

    def _uneven_cells(self, name: str) -> Doubts:
        """Where words of a class depart from its usual endings, the grammar's rule is likeliest to have exceptions."""
        if name not in self._by_class:
            hypotheses = self._hypotheses
            members = self._ids[hypotheses.class_id[self._ids] == list(self._grammar.classes).index(name)]
            words = [_endings(hypotheses.entry(each)) for each in members[:SAMPLE].tolist()]
            usual = Counter(cell for word in words for cell in word)
            doubts = self._by_class[name] = defaultdict(float)
            for word in words:
                doubts[frozenset(cell[0] for cell in word if 2 * usual[cell] <= len(words))] += UNEVEN / len(words)
        return self._by_class[name]

    def _spot_check(self, card: Entry, table: Table, chosen: Sequence[str]) -> list[str]:
        """One more cell by lot, most often one that the corpus never has in this class, as with a misspelt ending."""
        safe = {card["lemma"]}.union(*(table[tag] for tag in chosen))
        left = [tag for tag, forms in table.items() if not forms <= safe]
        unseen = [tag for tag in left if not {form.lower() for form in table[tag]} <= card.get("seen", {}).keys()]
        tags = unseen or left
        if not tags:
            return []
        ends = np.cumsum([1 / (1 + self._attested[card["class"], tag]) for tag in tags])
        lot = zlib.crc32(f"{card['lemma']} {len(chosen)}".encode()) / 2**32
        return [tags[int(np.searchsorted(ends, lot * ends[-1]))]]


def shared_start(one: str, other: str) -> int:
    """3 for `рука` and `руки`."""
    return next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


def _endings(entry: Entry) -> set[tuple[str, int, str]]:
    """`руці` of `рука` is the dative that drops 2 letters and adds `ці`."""
    lemma = entry["lemma"]
    cuts = ((shared_start(lemma, form), form, tag) for form, tag in entry["cells"])
    return {(tag, len(lemma) - cut, form[cut:]) for cut, form, tag in cuts}


def _worth(card: Entry, other: Entry) -> float:
    same = set((card.get("features") or "").split(";")) == set((other.get("features") or "").split(";"))
    return 1 if same else SETTLED_BY_FEATURES


def _settling(doubts: Doubts, table: Table) -> list[str]:
    """Greedily, the cells that settle the most doubt for the fewest forms to read."""
    chosen: list[str] = []
    while len(chosen) < MOST_CELLS:
        settled = dict.fromkeys(table, 0.0)
        for tags, weight in doubts.items():
            for tag in tags & table.keys():
                settled[tag] += weight
        best = max(table, key=lambda tag: settled[tag] / (1 + len(table[tag])))
        if settled[best] < LEAST_DOUBT:
            break
        chosen.append(best)
        doubts = {tags: weight for tags, weight in doubts.items() if best not in tags}
    return chosen


def _attested(hypotheses: Hypotheses, ids: Array) -> Counter[tuple[str, str]]:
    """For a class and a tag, how many of these hypotheses have that form in the corpus."""
    has_card = np.zeros(len(hypotheses), bool)
    has_card[ids] = True
    links = np.bincount(hypotheses.link_slot[has_card[hypotheses.link_hypothesis]], minlength=len(hypotheses.slots))
    attested: Counter[tuple[str, str]] = Counter()
    for slot, count in zip(hypotheses.slots, links.tolist(), strict=True):
        for tag in slot.tags:
            attested[hypotheses.classes[slot.class_id].name, tag] += count
    return attested
