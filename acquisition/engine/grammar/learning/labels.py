"""Name a learnt class in words that a speaker knows. The phrases are those that `wording/labels.py` translates."""

from acquisition.engine.grammar.learning.example_tables import Example, Tags

KINDS = {"N": "noun", "ADJ": "adjective", "V": "verb", "ADV": "adverb"}
_GENDERS = {"MASC": "masculine", "FEM": "feminine", "NEUT": "neuter"}
_OWN = {"HUM": "for a person", "ANIM": "for a person or animal", "PFV": "perfective", "IPFV": "imperfective"}
_TELLING_CELLS = (("genitive in -{}", {"GEN", "SG"}), ("plural in -{}", {"NOM", "PL"}))


def label_of(example: Example, ending: str, changes_stem: bool) -> str:
    """`feminine noun in -a, genitive in -y, plural in -y`, from a word of the class and the ending of its lemma."""
    genders = [_GENDERS[each] for each in example.features if each in _GENDERS]
    kind = "name" if example.proper else KINDS[example.pos]
    if len(genders) == 1 and kind == "noun":
        kind = f"{genders[0]} noun"
    stem = example.lemma.removesuffix(ending)
    parts = [f"{kind} in -{ending}" if ending and stem else kind]
    parts += [_OWN[each] for each in example.features if each in _OWN]
    if len(example.cells) > 1 and all(forms == [example.lemma] for forms in example.cells.values()):
        return f"{kind} that never changes"
    for phrase, features in _TELLING_CELLS if example.pos == "N" and stem else ():
        form = next((forms[0] for tags, forms in example.cells.items() if _is_plainly(tags, features)), "")
        if form.startswith(stem) and form != stem:
            parts.append(phrase.format(form.removeprefix(stem)))
    return ", ".join([*parts, *["with a changing stem"] * (changes_stem or not stem)])


def _is_plainly(tags: Tags, features: set[str]) -> bool:
    """A language without cases has a plural, but no nominative."""
    return set(tags) - {"INDF", "NDEF"} in (features, features - {"NOM"})
