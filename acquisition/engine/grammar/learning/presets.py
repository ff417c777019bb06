"""The cells of a part of speech, from the features that a speaker ticks or from a built-in language."""

from collections.abc import Collection
from itertools import product

from acquisition.engine.grammar import Grammar
from acquisition.engine.grammar.learning.example_tables import Tags, cell_tags, pos_first

NUMBERS = ("SG", "DU", "PL")
CASES = ("NOM", "GEN", "DAT", "ACC", "INS", "ESS", "VOC")
DEFINITENESS = ("INDF", "DEF")
GENDERS = ("MASC", "FEM", "NEUT")
DEGREES = ("CMPR", "SPRL")
TENSES = ("PRS", "PST", "FUT", "COND", "SBJV")
PERSONS = ("1", "2", "3")
OTHER_VERB_CELLS = ("NFIN", "IMP", "V.PTCP")
CHOICES = {
    "N": (NUMBERS, CASES, DEFINITENESS),
    "ADJ": (NUMBERS, GENDERS, CASES, DEGREES),
    "V": (OTHER_VERB_CELLS, TENSES, PERSONS, NUMBERS),
}


def cells_from(pos: str, ticked: Collection[str]) -> list[Tags]:
    """SG, PL, NOM and GEN give the four cells of a noun. With nothing ticked, a word has one form."""

    def mixes(*axes: Tags) -> list[Tags]:
        chosen = ([feature for feature in axis if feature in ticked] for axis in axes)
        return [mix[::-1] for mix in product(*filter(None, chosen))]

    if pos == "N":
        cells = mixes(DEFINITENESS, NUMBERS, CASES)
    elif pos == "ADJ":
        cells = [*mixes(NUMBERS, GENDERS, CASES), *((degree,) for degree in DEGREES if degree in ticked)]
    else:
        cells = [("NFIN",)] * ("NFIN" in ticked)
        cells += [(tense, *mix) for tense in TENSES if tense in ticked for mix in mixes(NUMBERS, PERSONS)]
        cells += [("IMP", "2", *mix) for mix in mixes(NUMBERS) if "IMP" in ticked]
        cells += [("V.PTCP",)] * ("V.PTCP" in ticked)
    return [tags or (pos,) for tags in cells or [()]]


def cells_like(grammar: Grammar, pos: str) -> list[Tags]:
    """Those of the commonest class."""
    classes = [each for each in grammar.classes.values() if each.pos == pos and not each.closed and not each.proper]
    usual = max(classes, key=lambda each: each.weight)
    tags = dict.fromkeys(tag for _, tag in grammar.entry(usual.example, usual.name)["cells"])
    return [cell_tags(pos_first(tag.split(";")), pos) for tag in tags]
