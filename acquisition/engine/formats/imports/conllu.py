"""The forms that a treebank attests for each lemma, with Universal Dependencies features turned into UniMorph's."""

import re
from collections.abc import Iterable
from functools import lru_cache

from acquisition.engine.formats.imports.gathering import BadRow, BadRows, Gatherer

_ID = re.compile(r"\d+(?:[-.]\d+)?")
_NO_FORM = re.compile("(Typo|Foreign|Hyph)=Yes")
_POS = {
    **{name: name for name in ("ADJ", "ADV", "DET", "ADP", "NUM", "PART", "INTJ")},
    **{"NOUN": "N", "PROPN": "N", "VERB": "V", "AUX": "V", "PRON": "PRO", "CCONJ": "CONJ", "SCONJ": "CONJ"},
}
_NO_WORDS = ("PUNCT", "SYM", "X")
_VERB_FORMS = {"Part": "V.PTCP", "Conv": "V.CVB", "Vnoun": "V.MSDR", "Ger": "V.MSDR"}
# In the order in which a tag lists them. A value that is not here is left out.
_FEATURES_TEXT = {
    "VerbForm": "Inf=NFIN",
    "Mood": "Ind=IND Imp=IMP Cnd=COND Sub=SBJV Opt=OPT Pot=POT Jus=IMP Qot=QUOT Nec=OBLIG Adm=ADM",
    "Tense": "Pres=PRS Past=PST Fut=FUT Imp=PST;IPFV Pqp=PST;PRF",
    "Aspect": "Imp=IPFV Perf=PFV Prog=PROG Hab=HAB Iter=ITER Prosp=PROSP",
    "Voice": "Act=ACT Pass=PASS Mid=MID Cau=CAUS Antip=ANTIP Rcp=RECP",
    "Degree": "Cmp=CMPR Sup=SPRL Abs=SPRL;AB Equ=EQT",
    "Person": "0=0 1=1 2=2 3=3 4=4",
    "Case": "Nom=NOM Gen=GEN Dat=DAT Acc=ACC Voc=VOC Loc=ESS Ins=INS Abl=ABL Erg=ERG Abs=ABS Par=PRT Ess=ESS Com=COM"
    " Tra=TRANS Ine=IN+ESS Ill=IN+ALL Ela=IN+ABL Ade=AT+ESS All=AT+ALL Abe=PRIV Ter=TERM Ben=BEN Equ=EQTV",
    "Gender": "Masc=MASC Fem=FEM Neut=NEUT Com=MASC+FEM",
    "Animacy": "Anim=ANIM Inan=INAN Hum=HUM Nhum=NHUM",
    "Number": "Sing=SG Plur=PL Dual=DU Ptan=PL Coll=SG Tri=TRI Pauc=PAUC Count=PL",
    "Definite": "Def=DEF Ind=INDF Spec=SPEC",
    "Variant": "Short=LGSPEC1",
    "Polarity": "Neg=NEG",
}
_FEATURES = {name: dict(pair.split("=") for pair in text.split()) for name, text in _FEATURES_TEXT.items()}


def read_conllu(lines: Iterable[str], name: str, bad: BadRows) -> Gatherer:
    entries = Gatherer()
    for number, line in enumerate(lines, 1):
        if line.strip() and not line.lstrip().startswith("#"):
            try:
                _add_token([cell.strip() for cell in line.split("\t")], entries)
            except BadRow as cause:
                bad.add(name, number, cause)
    return entries


def _add_token(cells: list[str], entries: Gatherer) -> None:
    if len(cells) == 5:
        # Without the column XPOS, the features come fifth.
        cells.insert(4 if "=" in cells[4] else 5, "_")
    if len(cells) < 6 or not _ID.fullmatch(cells[0]):
        raise BadRow(
            "conllu_columns",
            "expected a CoNLL-U token: a number, form, lemma, part of speech and features, between tabs",
        )
    place, form, lemma, upos, _, features = cells[:6]
    is_word = any(map(str.isalpha, form)) and any(map(str.isalpha, lemma)) and upos not in _NO_WORDS
    if not place.isdigit() or not is_word or _NO_FORM.search(features):
        return
    # `r` is no form of `rok`, but `USA` is a word.
    if "Abbr=Yes" in features and not (form == lemma and form.isupper()):
        return
    if upos not in _POS:
        raise BadRow("bad_upos", "%(pos)r is not a part of speech of Universal Dependencies", upos[:20])
    # A capital that starts a sentence, or a heading in capitals, is no part of the form.
    if lemma.islower():
        form = form.lower()
    elif form.isupper() and lemma.istitle():
        form = form.title()
    for tag in unimorph_tags(upos, features):
        entries.add(lemma, form, tag)


@lru_cache(maxsize=1 << 14)
def unimorph_tags(upos: str, features: str) -> tuple[str, ...]:
    """`NOUN` with `Case=Acc,Nom|Number=Sing` gives `N;ACC;SG` and `N;NOM;SG`."""
    given = {name: values.split(",") for name, _, values in (pair.partition("=") for pair in features.split("|"))}
    if {*given.get("Gender", ())} == {"Fem", "Neut"} and {*given.get("Number", ())} == {"Plur", "Sing"}:
        # The Prague tags' way to say "feminine singular or neuter plural", which the treebanks made from them keep.
        readings = (f"{features}|Gender=Fem|Number=Sing", f"{features}|Gender=Neut|Number=Plur")
        return tuple(tag for reading in readings for tag in unimorph_tags(upos, reading))
    pos = _POS[upos]
    tags = [_VERB_FORMS.get(given.get("VerbForm", [""])[0], pos) if pos == "V" else pos]
    for name, known in _FEATURES.items():
        if values := list(dict.fromkeys(known[value] for value in given.get(name, ()) if value in known)):
            tags = [f"{tag};{value}" for tag in tags[:32] for value in values]
    if {*given.get("Gender", ())} == {"Fem", "Masc"} and pos != "N":
        # Likewise "feminine, or masculine inanimate".
        tags = [tag.replace("FEM;INAN", "FEM") for tag in tags]
    return tuple(";".join(dict.fromkeys(tag.split(";"))) for tag in tags)
