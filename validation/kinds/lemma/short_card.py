"""What a lemma card says before anyone asks for the whole table: a few cells in phrases, and how the others differ."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from acquisition.engine.grammar import Entry, Grammar
from acquisition.engine.lemmas.shown import shared_start
from acquisition.engine.tags import features_of, tag_key
from acquisition.wording.features import features_in_words
from acquisition.wording.labels import class_label
from acquisition.wording.tables import PARTS_OF_SPEECH, in_words

MOST_LINES = 6
MOST_DIFFERENCES = 4
FEWEST_DIFFERENCES = 2
NUMBERS = ("SG", "DU", "PL")

Table = dict[str, list[list[str]]]
"""The cells under each tag, whatever the order of its features."""


@dataclass(frozen=True)
class Line:
    """`немає стол|а, стол|у`: a cell's forms in their phrase, each cut where it parts from the lemma."""

    tag: str
    before: str
    forms: list[tuple[str, str]]
    after: str
    is_changed: bool = False

    @property
    def name(self) -> str:
        return in_words(self.tag.split(";"))

    @property
    def short_name(self) -> str:
        """A phrase gives the case or the person, but `немає книг` would pass for a singular too."""
        if not self.before and not self.after:
            return self.name
        features = self.tag.split(";")
        return in_words(number for number in NUMBERS if number in features) if features[0] == "N" else ""


@dataclass(frozen=True)
class Difference:
    lemma: str
    """Empty where it is the card's own."""
    traits: list[str]
    lines: list[Line]
    lacks: list[str]


def traits_of(entry: Entry) -> list[str]:
    """`noun`, `feminine`, `a thing, not a person or animal`: with what the table lacks, which no cell could show."""
    part_of_speech = str(PARTS_OF_SPEECH.get(entry["pos"], entry["pos"]))
    features = features_in_words(entry)
    traits = (
        [part_of_speech, *features.split("; ")] if features else [class_label(entry.get("label", "")) or part_of_speech]
    )
    numbers = {number for _form, tag in entry["cells"] for number in features_of(tag).intersection(NUMBERS)}
    if entry["pos"] == "N" and numbers == {"SG"}:
        traits.append(_("no plural"))
    if entry["pos"] == "N" and numbers == {"PL"}:
        traits.append(_("plural only"))
    if len(entry["cells"]) > 1 and len({form for form, _tag in entry["cells"]}) == 1:
        traits.append(_("never changes"))
    # `noun with no plural` has said it already.
    return [trait for place, trait in enumerate(traits) if not place or trait not in traits[0].replace("-", " ")]


def shown_lines(grammar: Grammar, card: Entry) -> list[Line]:
    table = _table(card)
    return _lines(grammar, card, _without_repeats(table, _shown(card)))


def flipped_lines(grammar: Grammar, card: Entry, twin: Entry) -> list[Line]:
    """What the flip changes first, then the other cells that were in doubt."""
    table, changed = _table(twin), _differing(card, twin)
    # The present of an imperfective verb is the future of its twin: the doubt about a form goes with the form.
    shown = _shown(card)
    in_doubt = [_forms(cells) for key, cells in _table(card).items() if key in shown and key not in table]
    keys = [key for key in table if key in shown or _forms(table[key]) in in_doubt]
    room = MOST_DIFFERENCES - len({*keys} & {*changed})
    keys += [key for key in changed if key not in keys][: max(min(room, MOST_LINES - len(keys)), 0)]
    keys.sort(key=lambda key: key not in changed)
    return _lines(grammar, twin, _without_repeats(table, keys), changed)


def difference(grammar: Grammar, card: Entry, rival: Entry) -> Difference:
    """`конячка` as an animal, beside the thing, gives `a person or animal` and `бачу цих конячок`."""
    own, table, shown = traits_of(card), _table(rival), _shown(card)
    differing = sorted(_differing(card, rival), key=lambda key: shown.index(key) if key in shown else len(shown))
    first_with_forms: dict[frozenset[str], str] = {}
    for key in differing:
        first_with_forms.setdefault(_forms(table[key]), key)
    is_other_word = (rival["lemma"], rival["pos"]) != (card["lemma"], card["pos"])
    keys = [key for forms, key in first_with_forms.items() if not is_other_word or forms != {rival["lemma"]}]
    wanted = MOST_DIFFERENCES if rival["pos"] != card["pos"] else sum(key in shown for key in keys)
    keys = keys[: max(wanted, FEWEST_DIFFERENCES)]
    while len(keys) > 1 and sum(len(table[key]) for key in keys) > MOST_DIFFERENCES:
        keys.pop()
    traits = [trait for trait in traits_of(rival) if trait not in own]
    kept = {form for form, _tag in rival["cells"]}
    lacks = [] if keys else list(dict.fromkeys(form for form, _tag in card["cells"] if form not in kept))
    return Difference(
        rival["lemma"] if is_other_word else "",
        traits,
        _lines(grammar, rival, keys),
        lacks[:MOST_DIFFERENCES],
    )


def _table(entry: Entry) -> Table:
    table: Table = {}
    for form, tag in entry["cells"]:
        table.setdefault(tag_key(tag), []).append([form, tag])
    return table


def _forms(cells: Iterable[Sequence[str]]) -> frozenset[str]:
    return frozenset(form for form, _tag in cells)


def _shown(card: Entry) -> list[str]:
    return list(dict.fromkeys(map(tag_key, card.get("shown") or ())))


def _differing(card: Entry, other: Entry) -> list[str]:
    ours = _table(card)
    return [key for key, cells in _table(other).items() if _forms(cells) != _forms(ours.get(key, ()))]


def _without_repeats(table: Table, keys: Sequence[str]) -> list[str]:
    """`кіно` fills fourteen cells. The first and the last stand for them all."""
    keys = [key for key in keys if key in table]
    if len(keys) <= MOST_LINES:
        return keys
    alike: dict[frozenset[str], list[str]] = {}
    for key in keys:
        alike.setdefault(_forms(table[key]), []).append(key)
    ends = {key for group in alike.values() for key in (group[0], group[-1])}
    return [key for key in keys if key in ends]


def _lines(grammar: Grammar, entry: Entry, keys: Iterable[str], changed: Sequence[str] = ()) -> list[Line]:
    table, lines = _table(entry), []
    for key in keys:
        by_phrase: dict[str, list[tuple[str, str]]] = {}
        for form, tag in table[key]:
            cut = shared_start(entry["lemma"], form)
            by_phrase.setdefault(grammar.phrase(entry, form, tag), []).append((form[:cut], form[cut:]))
        for phrase, forms in by_phrase.items():
            before, _gap, after = phrase.partition("{}")
            lines.append(Line(table[key][0][1], before, forms, after, key in changed))
    return lines
