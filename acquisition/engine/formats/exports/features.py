"""UniMorph features in words, and as Universal Dependencies spells them."""

from typing import NamedTuple


class Feature(NamedTuple):
    dimension: str
    label: str
    ud: str = ""


_DIMENSIONS = {
    "part of speech": (
        "N noun NOUN, PROPN proper-noun PROPN, ADJ adjective ADJ, V verb VERB, ADV adverb ADV, "
        "PRO pronoun PRON, NUM numeral NUM"
    ),
    "case": (
        "NOM nominative Case=Nom, GEN genitive Case=Gen, DAT dative Case=Dat, ACC accusative Case=Acc, "
        "INS instrumental Case=Ins, ESS locative Case=Loc, LOC locative Case=Loc, VOC vocative Case=Voc, "
        "PRT partitive Case=Par, ABL ablative Case=Abl, ERG ergative Case=Erg, ABS absolutive Case=Abs"
    ),
    "number": "SG singular Number=Sing, DU dual Number=Dual, PL plural Number=Plur",
    "gender": "MASC masculine Gender=Masc, FEM feminine Gender=Fem, NEUT neuter Gender=Neut",
    "animacy": "ANIM animate Animacy=Anim, INAN inanimate Animacy=Inan, HUM human Animacy=Hum",
    "definiteness": "DEF definite Definite=Def, INDF indefinite Definite=Ind",
    "person": "1 first-person Person=1, 2 second-person Person=2, 3 third-person Person=3, IMPRS impersonal Person=0",
    "tense": "PRS present Tense=Pres, PST past Tense=Past, FUT future Tense=Fut",
    "aspect": "PFV perfective Aspect=Perf, IPFV imperfective Aspect=Imp, PROG progressive Aspect=Prog",
    "mood": "IND indicative Mood=Ind, IMP imperative Mood=Imp, COND conditional Mood=Cnd, SBJV subjunctive Mood=Sub",
    "voice": "ACT active Voice=Act, PASS passive Voice=Pass",
    "verb form": (
        "NFIN infinitive VerbForm=Inf, V.PTCP participle VerbForm=Part, V.CVB converb VerbForm=Conv, "
        "V.MSDR verbal-noun VerbForm=Vnoun"
    ),
    "degree": "CMPR comparative Degree=Cmp, SPRL superlative Degree=Sup",
    "polarity": "POS affirmative Polarity=Pos, NEG negative Polarity=Neg",
    "variant": "LGSPEC1 short Variant=Short, PRED short Variant=Short, SHORT short Variant=Short",
}
FEATURES = {
    name: Feature(dimension, label.replace("-", " "), ud)
    for dimension, listed in _DIMENSIONS.items()
    for name, label, ud in map(str.split, listed.split(", "))
}


def describe(name: str) -> Feature:
    """`GEN` is the case genitive, `Case=Gen`. An unknown feature is a dimension of its own."""
    return FEATURES.get(name) or Feature(name or "cell", name or "not given")
