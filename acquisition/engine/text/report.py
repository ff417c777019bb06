"""What reading a corpus found."""

from dataclasses import dataclass, field

from acquisition.engine.errors import InputError, Message
from acquisition.engine.formats.corpora.documents import Document
from acquisition.engine.language import Language
from acquisition.engine.text.tokeniser import MAX_WORD_LENGTH

# Below this share of words in the project's alphabet, a file is in another language.
MIN_OWN_SHARE = 0.15
_MAX_NOTES = 20


@dataclass
class Report:
    """Complete once the last shard has been taken. An archive may give several formats and encodings."""

    format: str = ""
    encoding: str = ""
    files: int = 0
    words: int = 0
    foreign_words: int = 0
    overlong_words: int = 0
    sentences: int = 0
    neighbour_sentences: int = 0
    # Words of the alphabet that went with the sentences left out.
    words_left_out: int = 0
    # False if all of it was frequency lists, which give no pairs.
    has_word_order: bool = False
    sha256: str = ""
    notes: list[str] = field(default_factory=list)

    def add_document(self, document: Document) -> None:
        self.files += 1
        self.format = _also(self.format, document.format)
        self.encoding = _also(self.encoding, document.encoding)
        self.has_word_order |= document.text is not None
        for note in document.notes:
            self.note(note)
        if document.decoder and document.decoder.damaged:
            self.note(
                Message(
                    "damaged_words",
                    "Words with a damaged character were skipped in %(name)s: %(number)s.",
                    document.name,
                    f"{document.decoder.damaged:,}",
                )
            )

    def add_counts(self, found: "Report") -> None:
        for name in ("words", "foreign_words", "overlong_words", "sentences", "neighbour_sentences", "words_left_out"):
            setattr(self, name, getattr(self, name) + getattr(found, name))

    def note(self, text: str) -> None:
        if text not in self.notes and len(self.notes) < _MAX_NOTES:
            self.notes.append(text)

    def check_script(self, name: str, language: Language) -> None:
        own = self.words + self.words_left_out
        if own < MIN_OWN_SHARE * (own + self.foreign_words):
            raise InputError(
                "wrong_script",
                "%(name)s is in the wrong script or language: only %(share)s of its words are in the alphabet of"
                " %(language)s.",
                name,
                f"{own / (own + self.foreign_words):.0%}",
                language.name,
            )

    def conclude(self, name: str, language: Language) -> None:
        """Call when all is counted. Refuses a file that has given no words of the language."""
        if self.overlong_words:
            self.note(
                Message(
                    "long_runs_skipped",
                    "Runs of more than %(limit)s letters were skipped: %(number)s.",
                    MAX_WORD_LENGTH,
                    f"{self.overlong_words:,}",
                )
            )
        self.check_script(name, language)
        if self.words:
            return
        if self.words_left_out:
            raise InputError(
                "only_neighbours",
                "Every sentence of %(name)s is in a neighbouring language, not in %(language)s.",
                name,
                language.name,
            )
        if self.overlong_words:
            raise InputError(
                "only_long_runs",
                "%(name)s has no words, only runs of more than %(limit)s letters.",
                name,
                MAX_WORD_LENGTH,
            )
        if self.files:
            raise InputError("no_words", "%(name)s is empty: it has no words.", name)
        raise InputError("no_text_files", "%(name)s holds no text files.", name)


def _also(listed: str, item: str) -> str:
    return ", ".join(filter(None, dict.fromkeys([*listed.split(", "), item])))
