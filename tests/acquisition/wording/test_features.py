import pytest
from django.utils.translation import override

from acquisition.wording.features import features_in_words


@pytest.mark.parametrize(
    ("language", "lemma", "features", "expected"),
    [
        ("en", "книга", "INAN;FEM", "feminine; a thing, not a person or animal"),
        ("en", "сирота", "FEM;MASC;ANIM", "masculine or feminine; a person or animal"),
        ("en", "Київ", "MASC;INAN", "masculine; the name of a place or thing"),
        ("en", "веліти", "IPFV;PFV", "an action that can either go on or be done once"),
        ("en", "щастити", "IPFV;IMPRS", "an action that goes on or repeats; impersonal"),
        ("en", "євро", "MASC;NEUT;XYZ", "masculine / neuter; XYZ"),
        ("en", "новий", "", ""),
        ("uk", "зробити", "PFV", "завершена дія (що зробити?)"),
    ],
)
def test_features_are_said_in_plain_words(language, lemma, features, expected):
    with override(language):
        assert features_in_words({"lemma": lemma, "features": features}) == expected
