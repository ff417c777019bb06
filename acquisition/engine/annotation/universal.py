"""A reading in the terms of Universal Dependencies."""

from functools import lru_cache

from acquisition.engine.annotation.states import FIGURE, NAME, SIGN, State
from acquisition.engine.formats.exports.features import FEATURES

_UPOS = {
    **{name: name for name in ("ADJ", "ADV", "DET", "ADP", "NUM", "PART", "INTJ", "AUX", "PROPN", "SYM")},
    **{"N": "NOUN", "V": "VERB", "PRO": "PRON", "CONJ": "CCONJ", "COMP": "SCONJ", "ART": "DET"},
    **{SIGN: "PUNCT", FIGURE: "NUM"},
}


@lru_cache(maxsize=1 << 14)
def universal(pos: str, tag: str, features: str, state: State) -> tuple[str, str]:
    """`N;DAT;SG` of a feminine noun gives NOUN and `Case=Dat|Gender=Fem|Number=Sing`."""
    upos = "PROPN" if state.kind == NAME else _UPOS.get(pos, "X")
    # A preposition has the case that it governs here, and a noun that never changes has that of its place.
    case = state.case if pos in ("ADP", "N") else ""
    values: dict[str, set[str]] = {}
    for listed in (case, tag, features * (pos != "ADP")):
        earlier = set(values)
        for name, _, value in (FEATURES[each].ud.partition("=") for each in listed.split(";") if each in FEATURES):
            if value and name not in earlier:
                values.setdefault(name, set()).add(value)
    if upos in ("VERB", "AUX") and "VerbForm" not in values and values.keys() & {"Tense", "Mood", "Person"}:
        values = {"VerbForm": {"Fin"}, "Mood": {"Ind"}} | values
    return upos, "|".join(f"{name}={','.join(sorted(values[name]))}" for name in sorted(values, key=str.lower))
