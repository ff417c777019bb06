"""A small model-written Czech lexicon, a large made-up one, and a project that has imported either."""

import random
from functools import cache

import pytest

from acquisition.engine.derivation.lexicon import Lexeme, Lexicon, Word
from acquisition.engine.language import load_language

CZECH = {
    "V": "učit volit přít přát dělat udělat kázat",
    "N;MASC;ANIM": "učitel volitel přítel kazatel realista modernista turista Novák",
    "N;MASC;INAN": "hotel led ledovec dům domek realismus modernismus turismus večer",
    "N;FEM": "učitelka kazatelka postel ruka realizace modernizace",
    "N;NEUT": "učitelství dělání",
    "ADJ": "učitelův volitelův Novákův učitelčin učitelský ledový ledovcový příruční ruční"
    " realistický modernistický turistický",
    "ADV": "učitelsky večer",
}
LEXEMES = [Lexeme(lemma, tag) for tag, lemmas in CZECH.items() for lemma in lemmas.split()]


@cache
def czech():
    return Lexicon(LEXEMES, load_language("cs"))


def word(lemma):
    (found,) = czech().spelt(lemma)
    return found


def as_tsv(lexemes):
    return "".join(f"{lemma}\t{tag}\n" for lemma, tag, _ in lexemes)


@cache
def made_up(roots=400, seed=0):
    """Lexemes and each derived word's parent. No pattern of the pack has -oň or pa-ule, and -ura only looks derived."""
    chance, lexemes, truth = random.Random(seed), [], {}

    def add(lemma, tag, parent=None):
        lexemes.append(Lexeme(lemma, tag))
        if parent:
            truth[lexemes[-1].word] = parent
        return lexemes[-1].word

    stems = set()
    while len(stems) < roots:
        stems.add("".join(chance.choice("bfhlmrt") + chance.choice("aeiou") for _ in range(2)) + chance.choice("bflm"))
    for stem in sorted(stems):
        verb = add(stem + "it", "V")
        agent = add(stem + "itel", "N;MASC;ANIM", verb)
        for lemma, tag, parent in (
            (stem + "itelka", "N;FEM", agent),
            (stem + "itelův", "ADJ", agent),
            (stem + "ioň", "N;MASC;INAN", verb),
            (f"pa{stem}ule", "N;FEM", verb),
            (stem + "itura", "N;FEM", None),
        ):
            if chance.random() < 0.6:
                add(lemma, tag, parent)
    return lexemes, truth


def right_answer(card, truth):
    """The verdict and the answer of a simulated annotator."""
    parent = truth.get(Word(card["child"], card["pos"]))
    if parent is None:
        return "exclude", None
    shown = [Word(each["parent"], each["parent_pos"]) for each in (card, *card["rivals"])]
    if parent not in shown:
        return "reject", None
    return "accept", {"rival": shown.index(parent)} if shown[0] != parent else None


@pytest.fixture
def project(admin):
    """Takes the place of the Ukrainian project in the modules that import it."""
    from projects.services import create_project

    return create_project(slug="cs", name="Czech lexicon", language="cs", by=admin)


def import_lexemes(project, lexemes=LEXEMES):
    from django.core.files.base import ContentFile

    from acquisition.lexicon.imports.steps import add_import

    file = ContentFile(as_tsv(lexemes).encode(), "lemmas.tsv")
    source, _ = add_import(project, file, by=None, format="lemma-tag", confirm=True, wait=True)
    assert source.status == "done", source.error
    return source
