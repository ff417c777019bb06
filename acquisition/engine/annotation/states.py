"""What context can tell of a reading, and what is assumed of neighbours before any text has been read.

The assumptions are those of a language with prepositions and agreement. `context.py` corrects them from raw text.
"""

from collections.abc import Sequence
from math import prod
from typing import NamedTuple

import numpy as np

from acquisition.engine.lexicon.lookup import Match
from acquisition.engine.tags import GENDER
from acquisition.engine.text.arrays import Array

# The kinds of token that are no parts of speech, and those that UniMorph does not tell apart.
START, SIGN, FIGURE, OTHER, NAME, PREDICATE, INFINITIVE, CONVERB = (
    *("start", "sign", "figure", "X"),
    *("name", "predicate", "infinitive", "converb"),
)
CASE_SHARES = {"NOM": 0.28, "GEN": 0.26, "ACC": 0.2, "ESS": 0.1, "INS": 0.08, "DAT": 0.04, "VOC": 0.004}
CASES = (*CASE_SHARES, "LOC", "PRT", "ABL", "ERG", "ABS", "COM", "TRANS", "ALL")
SHARES = {
    **dict.fromkeys(CASES, 0.04),
    **CASE_SHARES,
    **{"SG": 0.7, "PL": 0.3, "DU": 0.02, "MASC": 0.45, "FEM": 0.37, "NEUT": 0.18, "ANIM": 0.3, "INAN": 0.7},
    **{"1": 0.17, "2": 0.08, "3": 0.75, "PRS": 0.4, "PST": 0.4, "FUT": 0.2, "IMP": 0.1, "NFIN": 0.15},
    **{"NEG": 0.1, "CMPR": 0.04, "SPRL": 0.02, "V.CVB": 0.03, "IMPRS": 0.03, "LGSPEC1": 0.03, "PRED": 0.03},
}
"""Roughly how often a word that has a choice shows each feature."""
_CARRIED = ("NOM", "GEN", "ACC", "ESS", "INS", "DAT")


class State(NamedTuple):
    kind: str
    case: str = ""
    number: str = ""
    gender: str = ""
    person: str = ""
    word: str = ""
    """A common function word has states of its own, so that its neighbours can be learnt."""


def cells_of(match: Match, is_name: bool, word: str = "") -> list[tuple[str, State, float]]:
    """Each tag with its state and share. `у` has a state for each case that it governs, and `і` for each it joins."""
    own = match.features.split(";")
    cells = []
    for tag in match.tags:
        features = tag.split(";")
        case, number, gender, person = (
            _value(values, features) or _value(values, own) for values in (CASES, ("SG", "PL", "DU"), GENDER, "123")
        )
        share = prod(SHARES.get(feature, 1) for feature in features)
        kind = _kind(match.pos, features, case, is_name)
        if kind == "ADP" and (governed := [each for each in own if each in CASES]):
            cases = {each: 0.5**place for place, each in enumerate(governed)}
        elif not case and kind in ("N", NAME, "DET", "NUM", FIGURE, "CONJ"):
            cases = {each: CASE_SHARES[each] for each in _CARRIED} | ({"": 1} if kind == "CONJ" else {})
        else:
            cases = {case: 1}
        state = State(kind, "", number, gender * (number != "PL"), person * (kind != "DET"), word)
        cells += [(tag, state._replace(case=each), share * part / sum(cases.values())) for each, part in cases.items()]
    return cells


def _value(values: Sequence[str], features: Sequence[str]) -> str:
    found = [value for value in values if value in features]
    return found[0] if len(found) == 1 else ""


def _kind(pos: str, features: Sequence[str], case: str, is_name: bool) -> str:
    if pos == "N":
        return NAME if is_name else "N"
    if pos not in ("ADJ", "V", "AUX"):
        return pos
    if case:
        return "ADJ"
    if "NFIN" in features or "V.CVB" in features:
        return INFINITIVE if "NFIN" in features else CONVERB
    return PREDICATE if pos == "ADJ" and len(features) > 1 else pos


class Pairs:
    """Every state on the left against every state on the right."""

    def __init__(self, states: Sequence[State]) -> None:
        self._columns = dict(zip(State._fields, map(np.array, zip(*states, strict=True)), strict=True))

    def left(self, *values: str, field: str = "kind") -> Array:
        return np.isin(self._columns[field], values)[:, None]

    def right(self, *values: str, field: str = "kind") -> Array:
        return self.left(*values, field=field).T

    def agreement(self, field: str) -> Array:
        """0 where one of the two has no value, 1 where they have the same, 2 where they differ."""
        column = self._columns[field]
        codes, has = np.unique(column, return_inverse=True)[1], column != ""
        return np.outer(has, has) * (1 + (codes[:, None] != codes)).astype(np.int8)


def assumed_ratios(states: Sequence[State]) -> Array:
    """How many times likelier each state is after another than anywhere."""
    pairs = Pairs(states)
    left, right = pairs.left, pairs.right
    case, number, gender, person = map(pairs.agreement, ("case", "number", "gender", "person"))
    clash = (case == 2) | (number == 2) | (gender == 2)
    nouns, modifiers, numerals = ("N", NAME), ("ADJ", "DET"), ("NUM", FIGURE)
    verbs = ("V", "AUX", INFINITIVE, CONVERB)
    nominal = (*nouns, *modifiers, *numerals, "PRO")
    into_nominal = right(*nominal)

    def into(*cases: str) -> Array:
        return into_nominal & right(*cases, field="case")

    governs = left("ADP") & ~left("", field="case")
    modifies = left(*modifiers) & right(*nouns, *modifiers)
    counts = left(*numerals) & right(*nouns, "ADJ")
    counts_genitive = counts & left("NOM", "ACC", field="case") & into("GEN")
    joins, joined = right("CONJ") & ~right("", field="case"), left("CONJ") & ~left("", field="case")
    subject = left(*nouns, "PRO") & left("NOM", field="case") & right("V", "AUX", PREDICATE)
    mismatch = (number == 2) | (gender == 2) | (person == 2) | left(*nouns) & right("1", "2", field="person")
    passes_case = left("ADP", *modifiers, *numerals) | joined | left(*nouns) & right(NAME) & (case == 1)
    rules = (
        (governs & into_nominal & (case == 1), 6),
        (governs & into_nominal & (case == 2), 0.02),
        (left("ADP") & right(*verbs, PREDICATE, "ADP", "CONJ", "COMP", START), 0.02),
        (left("ADP") & right("ADV", "PART", SIGN), 0.15),
        (modifies & ~clash & right(*nouns), 12),
        (modifies & ~clash & right(*modifiers), 5),
        (modifies & clash, 0.08),
        (left("ADJ") & ~modifies & ~right("CONJ"), 0.4),
        (left("DET") & ~right(*nominal), 0.2),
        (left(*modifiers) & ~left("NOM", "INS", field="case") & right(*verbs, "ADP", START), 0.3),
        (counts & (case == 1) | counts_genitive, 4),
        (counts & (case == 2) & ~counts_genitive, 0.3),
        (into("ESS") & ~passes_case, 0.03),
        (left(*nouns) & into("GEN") & ~right("PRO"), 2.2),
        (left(*nouns) & right(NAME) & ~clash, 5),
        (left(NAME) & right(NAME) & ~clash, 3),
        (left(*nouns) & into("NOM", "ACC") & ~right(NAME), 0.35),
        (left(*verbs) & into("ACC"), 2.5),
        (left(*verbs) & into("GEN"), 0.35),
        (left(INFINITIVE, CONVERB) & into("NOM"), 0.15),
        (left("V") & left("1", "2", field="person") & into("NOM"), 0.15),
        (left("AUX") & into("ACC"), 0.3),
        (left(START, "COMP") & into("NOM"), 2.2),
        (left(START, "COMP") & into("GEN", "ACC"), 0.3),
        (left(SIGN) & into("NOM"), 1.5),
        (left("ADV", "PART", "PRO") & into("GEN"), 0.5),
        (subject & ~mismatch, 3),
        (subject & mismatch, 0.3),
        (left("V") & into("NOM") & ((number == 2) | (gender == 2)), 0.2),
        (left("V") & right("V"), 0.15),
        (left("ADV") & right("V", "ADJ", PREDICATE), 1.7),
        (left("ADV") & right(*nouns), 0.4),
        (joins & left(*nominal) & (case == 1), 4),
        (joins & ~(left(*nominal) & (case == 1)), 1e-3),
        (joined & into_nominal & (case == 1), 4),
        (joined & ~(into_nominal & (case == 1)), 1e-3),
    )
    ratios = np.ones((len(states), len(states)))
    for holds, factor in rules:
        ratios[np.broadcast_to(holds, ratios.shape)] *= factor
    return ratios
