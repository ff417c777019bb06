"""Cut the forms of one word alike: `книг:ROOT/а:END` gives `книг:ROOT/ами:END`."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from acquisition.engine.morphemes.affixes import Affixes
from acquisition.engine.morphemes.segmentation import (
    END,
    POSTFIX,
    PREF,
    SUFF,
    Analysis,
    Morph,
    Segmentation,
    is_well_formed,
    word_of,
)

CARRIED = 0.98
"""Roughly how often a right cut is still right in another form of its word."""


class Family(NamedTuple):
    """The plain forms of one word, the lemma first."""

    pos: str
    forms: Sequence[str]


def stem_of(morphs: Segmentation, pos: str, affixes: Affixes) -> Segmentation:
    """Without inflection and postfix. Empty if the word does not end as that part of speech does."""
    bare = tuple(morph for morph in morphs if morph.type != POSTFIX)
    tails = affixes.inflections.get(pos, {}).values()
    size = max((len(tail) for tail in tails if bare[len(bare) - len(tail) :] == tail), default=None)
    if size is None or (not size and (pos != "N" or bare[-1].type == END)):
        return ()
    return bare[: len(bare) - size]


def _project(stem: Segmentation, form: str, pos: str, affixes: Affixes) -> Segmentation | None:
    """Cut a form as a stem is cut. The last morph may drop (говор/и: говор/ят) or change (отец: отц/а)."""
    rest, postfix = affixes.without_postfix(form) if pos != "N" else (form, ())
    splits = [(letters, (*tail, *postfix)) for kind, letters, tail in affixes.splits(rest) if kind == pos]
    for kept in (stem, stem[:-1]) if stem[-1].type == SUFF else (stem,):
        for letters, tail in splits:
            if letters == word_of(kept):
                return (*kept, *tail)
    start, last = word_of(stem[:-1]), stem[-1]
    for letters, tail in splits:
        changed = letters[len(start) :]
        if not letters.startswith(start) or not changed or len(changed) > len(last.text) + 1:
            continue
        is_suffix = last.type == SUFF and changed in affixes.suffixes.get(pos, {})
        if is_suffix or (last.type != SUFF and changed[0] == last.text[0] and len(changed) >= len(last.text) - 1):
            return (*stem[:-1], Morph(changed, last.type), *tail)
    return None


def carry(source: Segmentation, form: str, pos: str, affixes: Affixes) -> Segmentation | None:
    """The cut of a form, from that of another form of its word. A prefix of inflection may be added: ne·děl·á."""
    if not (stem := stem_of(source, pos, affixes)):
        return None
    at = max(form.find(word_of(stem[:2])[:3]), 0)
    prefix = (Morph(form[:at], PREF),) if at and form[:at] in affixes.prefixes else ()
    morphs = _project(stem, form[len(word_of(prefix)) :], pos, affixes)
    if morphs and {source[-1].text, morphs[-1].text} <= affixes.one_table and source[-1].type == END:
        morphs = (*morphs[:-1], Morph(morphs[-1].text, END))
    return (*prefix, *morphs) if morphs and is_well_formed((*prefix, *morphs)) else None


def cut_in_family(
    form: str, family: Family, settled: Mapping[str, Segmentation], guessed: Mapping[str, Analysis], affixes: Affixes
) -> Analysis | None:
    """From a cut that people gave any of the word's forms, or else from the model's cut of the lemma."""
    sources = [Analysis(settled[other], 1.0) for other in family.forms if other in settled]
    if family.forms[0] != form and family.forms[0] in guessed:
        sources.append(guessed[family.forms[0]])
    for morphs, confidence in sources:
        if carried := carry(morphs, form, family.pos, affixes):
            return Analysis(carried, confidence and CARRIED * confidence)
    return None
