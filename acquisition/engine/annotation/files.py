"""Write annotated text as CoNLL-U or as a vertical file, and annotate CoNLL-U in place."""

import re
from collections.abc import Iterator
from html import escape

from acquisition.engine.annotation.annotator import Annotated, Annotator
from acquisition.engine.annotation.tokens import PARAGRAPH, Text
from acquisition.engine.annotation.word import Word
from acquisition.engine.errors import LineError
from acquisition.engine.formats.exports.records import one_line

_ID = re.compile(r"[0-9]+(?:[-.][0-9]+)?")
_OWN_NOTES = ("Provenance=", "Guess=")


def write_conllu(annotated: Annotated, first_number: int = 1) -> Iterator[str]:
    """A sentence at a time. XPOS holds the UniMorph tag."""
    rows, spelt = [], []
    for word in annotated.words:
        notes = "|".join([*_notes(word), *["SpaceAfter=No"] * (not word.space_after)])
        rows.append("\t".join([word.form, *_columns(word), "_", "_", "_", notes or "_"]))
        spelt.append(word.form + " " * word.space_after)
    for number, (start, end) in enumerate(annotated.text.spans, first_number):
        ids = annotated.ids[start:end].tolist()
        head = "# newpar\n" if annotated.text.gaps[start] == PARAGRAPH else ""
        head += f"# sent_id = {number}\n# text = {''.join([spelt[at] for at in ids]).rstrip()}\n"
        yield head + "".join([f"{place}\t{rows[at]}\n" for place, at in enumerate(ids, 1)]) + "\n"


def write_vertical(annotated: Annotated, first_number: int = 1) -> Iterator[str]:
    """Form, lemma, UPOS, UniMorph tag, features and provenance, with `<g/>` where no space follows."""
    rows = [
        escape("\t".join([word.form, *_columns(word), word.provenance or "_"]), quote=False)
        + ("\n" if word.space_after else "\n<g/>\n")
        for word in annotated.words
    ]
    for number, (start, end) in enumerate(annotated.text.spans, first_number):
        yield f'<s id="{number}">\n' + "".join([rows[at] for at in annotated.ids[start:end].tolist()]) + "</s>\n"


WRITERS = {"conllu": write_conllu, "vertical": write_vertical}


def _columns(word: Word) -> list[str]:
    return [one_line(text) or "_" for text in (word.lemma, word.upos, word.tag.replace(" ", ";"), word.feats)]


def _notes(word: Word) -> list[str]:
    return ["Guess=Yes"] * word.guess + [f"Provenance={word.provenance}"] * bool(word.provenance)


class Treebank:
    """CoNLL-U whose tokens, comments and trees are kept."""

    def __init__(self, content: str, name: str) -> None:
        self._lines = re.split("\r\n|\r|\n", content.strip())
        self.sentences: list[list[str]] = [[]]
        self._places = []
        for place, line in enumerate(self._lines):
            if not line.strip():
                self.sentences.append([])
            elif not line.lstrip().startswith("#"):
                cells = line.split("\t")
                if len(cells) < 10 or not _ID.fullmatch(cells[0].strip()) or not cells[1].strip():
                    number = place + 1 + content[: len(content) - len(content.lstrip())].count("\n")
                    raise LineError(name, number, "expected a CoNLL-U token: a number, a tab and a form")
                if cells[0].strip().isdigit():
                    self._places.append(place)
                    self.sentences[-1].append(cells[1].strip())
        self.sentences = list(filter(None, self.sentences))

    def annotated(self, annotator: Annotator) -> Iterator[str]:
        found, lines = annotator.annotate(Text.of_sentences(self.sentences)), list(self._lines)
        for place, number in zip(self._places, found.ids.tolist(), strict=True):
            word, cells = found.words[number], lines[place].split("\t")
            kept = [note for note in cells[9].split("|") if note.strip("_ ") and not note.startswith(_OWN_NOTES)]
            lines[place] = "\t".join([*cells[:2], *_columns(word), *cells[6:9], "|".join(_notes(word) + kept) or "_"])
        return (line + "\n" for line in [*lines, ""])
