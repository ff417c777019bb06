"""An annotated text with the morphs of its words, as the page and the API give it."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from acquisition.annotation.texts import annotate
from acquisition.engine.annotation.tokens import PARAGRAPH, Text
from acquisition.engine.annotation.word import UNKNOWN, UNREVIEWED, Word
from acquisition.engine.lexicon.lookup import GUESSED
from acquisition.engine.morphemes.segmentation import Segmentation
from acquisition.jobs.models import Job
from acquisition.kinds.segmentation.lookup import morphs_of
from acquisition.models import Provenance
from acquisition.wording.features import features_in_words
from acquisition.wording.tables import PARTS_OF_SPEECH, in_words
from projects.models import Project

MARKED = {UNREVIEWED: _("Not reviewed"), GUESSED: _("Guessed"), UNKNOWN: _("Unknown")}
_STATUSES = {"pack": _("From the language pack"), **dict(Provenance.choices), **MARKED}
_GAPS = ("", " ", "\n", "")


@dataclass(frozen=True)
class Described:
    number: int
    word: Word
    morphs: Segmentation = ()
    base: str = ""

    @property
    def is_marked(self) -> bool:
        return self.word.provenance in MARKED

    @property
    def status(self) -> str:
        return str(_STATUSES.get(self.word.provenance, ""))

    @property
    def cell(self) -> str:
        """`noun, dative singular`."""
        word = self.word
        said = [PARTS_OF_SPEECH.get(word.pos, ""), in_words(each for each in word.tag.split(";") if each != word.pos)]
        return ", ".join(map(str, filter(None, said)))

    @property
    def features(self) -> str:
        return features_in_words(self.word._asdict())


class Passage:
    def __init__(self, project: Project, text: str | Text) -> None:
        annotated, bases, job = annotate(project, text)
        self.job: Job | None = job
        self._text, self._ids = annotated.text, annotated.ids.tolist()
        morphs = morphs_of(project, {(word.form, word.lemma, word.pos) for word in annotated.words if word.provenance})
        self.words = [
            Described(number, word, morphs.get((word.form, word.lemma, word.pos), ()), bases.get(word.lemma, ""))
            for number, word in enumerate(annotated.words)
        ]

    def sentences(self) -> list[list[Described]]:
        return [[self.words[at] for at in self._ids[start:end]] for start, end in self._text.spans]

    def paragraphs(self, first_number: int = 0) -> list[list[tuple[int, list[tuple[str, Described]]]]]:
        """Each is a list of numbered sentences, whose words come with what stands before them."""
        found: list[list[tuple[int, list[tuple[str, Described]]]]] = []
        for number, (start, end) in enumerate(self._text.spans, first_number):
            gaps = self._text.gaps[start:end].tolist()
            if not found or gaps[0] == PARAGRAPH:
                found.append([])
                gaps[0] = PARAGRAPH
            words = [(_GAPS[gap], self.words[at]) for gap, at in zip(gaps, self._ids[start:end], strict=True)]
            found[-1].append((number, words))
        return found
