"""What holds for a whole entry, said so that a speaker who is no linguist can agree or disagree."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import pgettext_lazy

from acquisition.engine.tags import AXES, features_of
from acquisition.wording.tables import GENDERS, in_words

_MEANINGS = {
    "MASC;FEM": pgettext_lazy("plain feature", "masculine or feminine"),
    "HUM": pgettext_lazy("plain feature", "a person"),
    "ANIM": pgettext_lazy("plain feature", "a person or animal"),
    "INAN": pgettext_lazy("plain feature", "a thing, not a person or animal"),
    "ANIM;INAN": pgettext_lazy("plain feature", "a living being or a thing"),
    "IPFV": pgettext_lazy("plain feature", "an action that goes on or repeats"),
    "PFV": pgettext_lazy("plain feature", "an action done once, with a result"),
    "PFV;IPFV": pgettext_lazy("plain feature", "an action that can either go on or be done once"),
    **GENDERS,
}
_MEANINGS_FOR_NAMES = _MEANINGS | {
    "HUM": pgettext_lazy("plain feature", "the name of a person"),
    "ANIM": pgettext_lazy("plain feature", "the name of a person or animal"),
    "INAN": pgettext_lazy("plain feature", "the name of a place or thing"),
}


def features_in_words(entry: Mapping[str, Any]) -> str:
    """`FEM;INAN` gives `feminine; a thing, not a person or animal`. Empty for an entry that states no features."""
    features = features_of(entry.get("features") or "")
    meanings = _MEANINGS_FOR_NAMES if entry["lemma"][:1].isupper() else _MEANINGS
    said = []
    for axis in AXES:
        values = [value for value in axis if value in features]
        together = meanings.get(";".join(values))
        said.append(str(together) if together else " / ".join(str(meanings[value]) for value in values))
    said += [in_words([feature]) for feature in sorted(features.difference(*AXES))]
    return "; ".join(filter(None, said))
