"""Make an entry from what a person typed."""

import re
import unicodedata
from collections.abc import Iterable

from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.labels import KINDS
from acquisition.engine.grammar.model import PARTS_OF_SPEECH
from acquisition.engine.language import Language
from acquisition.engine.letters import MARKS
from acquisition.engine.review.contract import Json
from acquisition.engine.tags import GENDER, distinct_cells

MAX_CELLS = 1000
MAX_LETTERS = 100
_TAG = re.compile(r"[\w.+/-]{1,30}(;[\w.+/-]{1,30}){0,15}")
_RUN = rf"[^\W\d_](?:[^\W\d_]|[{MARKS}\u200c\u200d])*"
_WORD = re.compile(rf"{_RUN}(?:[' -]{_RUN})*'?")


def corrected_entry(language: Language, entry: Json, change: Json) -> Json:
    """Apply any of `lemma` and `class` (which make a new table), `cells`, `features`, `gender` and `singular_only`."""
    if unknown := change.keys() - {*entry, "lemma", "class", "cells", "features", "gender", "singular_only"}:
        raise InputError("unknown_field", "An answer has no field “%(name)s”.", min(unknown))
    lemma, class_name = clean_word(change.get("lemma", entry["lemma"])), change.get("class", entry["class"])
    if not isinstance(class_name, str):
        raise InputError("class_name_needed", "A class is given by its name.")
    grammar = load_grammar(language)
    typed_pos = pos_of(tag for _form, tag in _clean_cells(change["cells"])) if "cells" in change else ""
    changes_pos = not class_name and typed_pos not in ("", entry.get("pos"))
    if lemma != entry["lemma"] == grammar.respelt(lemma, entry["lemma"]) and class_name == entry["class"]:
        # Only ё for е, or the reverse, so whatever was corrected by hand stays.
        entry = entry | {"lemma": lemma, "cells": [[grammar.respelt(form, lemma), tag] for form, tag in entry["cells"]]}
    elif changes_pos or (lemma, class_name) != (entry["lemma"], entry["class"]):
        # A whole table stands by itself, though no class of a young grammar may fit its word.
        is_classless = "cells" in change and not grammar.fits(lemma, class_name) and class_name in ("", entry["class"])
        entry = _classless(entry, lemma, change) if is_classless else grammar.entry(lemma, class_name)
    cells = _clean_cells(change["cells"]) if "cells" in change else [list(cell) for cell in entry["cells"]]
    if change.get("singular_only"):
        cells = [cell for cell in cells if "PL" not in cell[1].split(";")]
    if not cells:
        raise InputError("empty_table", "A table needs at least one form.")
    features = _clean_features(change["features"]) if "features" in change else entry.get("features", "")
    if "gender" in change:
        features = _with_gender(features, change["gender"])
        if {*GENDER} & {*entry.get("features", "").split(";")} - {*features.split(";")}:
            # The class and its label name the other gender.
            entry = entry | {"class": "", "label": KINDS.get(entry["pos"], ""), "example": ""}
    return entry | {"cells": cells, "features": features}


def _with_gender(features: str, gender: object) -> str:
    """`MASC;INAN` and `FEM` give `FEM;INAN`. A word of two genders keeps both if either is named."""
    if gender not in ("", *GENDER):
        raise InputError("bad_word_features", "A word's features are written like FEM;INAN.")
    own = features.split(";")
    if gender and gender in own:
        return features
    return ";".join(filter(None, [str(gender), *(each for each in own if each not in GENDER)]))


def _classless(entry: Json, lemma: str, change: Json) -> Json:
    pos = pos_of(tag for _form, tag in _clean_cells(change["cells"])) or entry.get("pos", "")
    if not pos:
        raise InputError("pos_needed", "Give the part of speech, or tags that start with it, such as N;GEN;SG.")
    features = entry.get("features", "") if pos == entry.get("pos") else ""
    return {"lemma": lemma, "pos": pos, "class": "", "label": KINDS.get(pos, ""), "features": features}


def pos_of(tags: Iterable[str]) -> str:
    return next((kind for tag in tags if (kind := re.split("[;.]", tag)[0]) in PARTS_OF_SPEECH), "")


def clean_word(word: object) -> str:
    text = unicodedata.normalize("NFC", " ".join(word.split())) if isinstance(word, str) else ""
    text = re.sub("[’ʼ`]", "'", text).replace("\u0301", "")
    if len(text) > MAX_LETTERS or not _WORD.fullmatch(text):
        shown = "".join(letter for letter in text[:MAX_LETTERS] if letter.isprintable())
        raise InputError("answer_not_a_word", "“%(text)s” is not a word.", shown)
    return text


def _clean_cells(cells: object) -> list[list[str]]:
    if not isinstance(cells, list) or len(cells) > MAX_CELLS or not all(map(_is_pair, cells)):
        raise InputError("bad_table", "A table is a list of [form, features] cells.")
    if not all(isinstance(tag, str) and _TAG.fullmatch(tag) for _form, tag in cells):
        raise InputError("bad_cell_features", "A cell's features are written like N;GEN;SG.")
    return distinct_cells((clean_word(form), tag) for form, tag in cells)


def _clean_features(features: object) -> str:
    if not isinstance(features, str) or (features and not _TAG.fullmatch(features)):
        raise InputError("bad_word_features", "A word's features are written like FEM;INAN.")
    return features


def _is_pair(cell: object) -> bool:
    return isinstance(cell, list | tuple) and len(cell) == 2
