"""A token of an annotated text."""

from typing import NamedTuple

from acquisition.engine.lexicon.lookup import GUESSED

# The provenances that no entry has.
UNREVIEWED = "unreviewed"
UNKNOWN = "unknown"
NO_WORD = ""
"""That of punctuation, numbers, initials and foreign words."""


class Word(NamedTuple):
    """A token with the reading that was chosen for it."""

    form: str
    lemma: str
    upos: str
    feats: str
    """As Universal Dependencies writes them: `Case=Dat|Number=Sing`."""
    pos: str
    tag: str
    features: str
    class_name: str
    provenance: str
    """That of the entry, or `unreviewed`, `guessed` or `unknown`. Empty for what is no word of the language."""
    space_after: bool

    @property
    def guess(self) -> bool:
        return self.provenance in (GUESSED, UNKNOWN)
