"""Annotate text with morphs, search the corpora by morph, and list the words that share a root."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from django.db.models import OuterRef, Q, QuerySet, Subquery, Sum

from acquisition.corpora.contents import sentences_with
from acquisition.corpora.models import Corpus, Form
from acquisition.engine.errors import InputError
from acquisition.engine.language import Language
from acquisition.engine.morphemes.affixes import load_affixes
from acquisition.engine.morphemes.proposer import is_content_word
from acquisition.engine.morphemes.roots import alternants
from acquisition.engine.morphemes.segmentation import ROOT, Analysis, Segmentation, notation, plain, respell
from acquisition.engine.morphemes.tables import Family, cut_in_family
from acquisition.engine.text.spelling import speller_for
from acquisition.engine.text.tokeniser import word_spans
from acquisition.kinds.segmentation import trained
from acquisition.kinds.segmentation.families import families_of
from acquisition.kinds.segmentation.models import SegmentedWord
from acquisition.packs.versions import language_of
from projects.models import Project

LONGEST_TEXT = 20_000
SENTENCES = 2
MODEL = SegmentedWord.Source.MODEL


@dataclass(frozen=True)
class Piece:
    """A stretch of a text. A word to be cut has `word`, its folded form; what lies between such words has not."""

    text: str
    word: str = ""
    morphs: Segmentation = ()
    source: str = ""
    confidence: float | None = None


@dataclass(frozen=True)
class Root:
    text: str
    words: int
    is_alternant: bool


def annotate(project: Project, texts: Sequence[str]) -> list[list[Piece]]:
    """The pieces of each text, which together spell it. Function words and foreign words are left uncut."""
    language = language_of(project)
    spans = [[span for span in word_spans(text, language) if is_content_word(span[2], language)] for text in texts]
    found = segmented(project, {word for each in spans for _start, _stop, word in each})
    annotated = []
    for text, each in zip(texts, spans, strict=True):
        pieces, done = [], 0
        for start, stop, word in each:
            row, written = found[word], text[start:stop]
            morphs = _as_written(row, written, language)
            pieces += [Piece(text[done:start]), Piece(written, word, morphs, row.source, row.confidence)]
            done = stop
        annotated.append([piece for piece in (*pieces, Piece(text[done:])) if piece.text])
    return annotated


def morphs_of(project: Project, words: Collection[tuple[str, str, str]]) -> dict[tuple[str, str, str], Segmentation]:
    """For each form as written, with its lemma and part of speech. Function words are left uncut."""
    language = language_of(project)
    spell = speller_for(language).spell
    folded = {word: (spell(word[0])[0], language.fold(word[1])) for word in words}
    folded = {word: pair for word, pair in folded.items() if is_content_word(pair[0], language)}
    found = segmented(project, {form for form, _ in folded.values()}, {(*folded[word], word[2]) for word in folded})
    return {word: _as_written(found[form], word[0], language) for word, (form, _) in folded.items()}


def _as_written(row: SegmentedWord, written: str, language: Language) -> Segmentation:
    # Reading may have mended the word, as when a line break hyphenates it; then the mended form is cut.
    return respell(row.morphs, written) if len(plain(written, language)) == len(row.word) else row.morphs


def segmented(
    project: Project, words: Collection[str], lemmas: Collection[tuple[str, str, str]] = ()
) -> dict[str, SegmentedWord]:
    """A row for each folded word, cut like the other forms of its entry, or of the lemma that `lemmas` give it."""
    given = {form: Family(pos, [lemma]) for form, lemma, pos in sorted(lemmas) if lemma != form}
    families = given | families_of(project, words)
    found = _rows(project, {*words, *(family.forms[0] for family in families.values())})
    others = {form for family in families.values() for form in family.forms} - found.keys()
    by_people = SegmentedWord.objects.current(project).filter(word__any=list(others)).exclude(source=MODEL)
    settled = {row.word: row.morphs for row in (*found.values(), *by_people) if row.source != MODEL}
    guessed = {word: Analysis(row.morphs, row.confidence) for word, row in found.items()}
    affixes = load_affixes(language_of(project))
    for word, family in families.items():
        if word not in settled and (cut := cut_in_family(word, family, settled, guessed, affixes)):
            found[word].notation, found[word].confidence = f"/{notation(cut.morphs)}/", cut.confidence
    return {word: found[word] for word in words}


def _rows(project: Project, words: Collection[str]) -> dict[str, SegmentedWord]:
    """Those of words outside the corpora are made on the spot, and not saved."""
    found = {row.word: row for row in SegmentedWord.objects.current(project).filter(word__in=words)}
    new = sorted(set(words) - set(found))
    for word, (morphs, confidence) in zip(new, trained.analyse(project, new) if new else (), strict=True):
        found[word] = SegmentedWord(word=word, notation=f"/{notation(morphs)}/", source=MODEL, confidence=confidence)
    return found


def search(project: Project, morph: str, morph_type: str = "", corpus: Corpus | None = None) -> QuerySet[SegmentedWord]:
    """The words that hold a morph, commonest first, each with its `count`. `-ник` and `пере-` are understood."""
    return _counted(project, _holding(project, morph, morph_type), corpus)


def words_with(project: Project, morph: str, morph_type: str = "") -> set[str]:
    rows = SegmentedWord.objects.current(project).filter(_holding(project, morph, morph_type))
    return set(rows.values_list("word", flat=True))


def _holding(project: Project, morph: str, morph_type: str) -> Q:
    return Q(notation__contains=f"/{_one_word(project, morph.strip().strip('-') or morph)}:{morph_type}")


def family(project: Project, word: str, corpus: Corpus | None = None) -> tuple[SegmentedWord, QuerySet[SegmentedWord]]:
    """A word's morphs, and the words that hold any of its roots."""
    folded = _one_word(project, word)
    row = segmented(project, [folded])[folded]
    return row, _counted(project, _any_root(_roots(row)), corpus)


def roots_near(project: Project, row: SegmentedWord, corpus: Corpus | None = None) -> list[Root]:
    """A word's roots, then the roots in the corpora that may be the same ones with a letter alternating."""
    own, language = _roots(row)[:4], language_of(project)
    others = sorted({other for root in own if len(root) < 12 for other in alternants(root, language)} - set(own))
    notations = list(_counted(project, _any_root(own + others), corpus).values_list("notation", flat=True))
    roots = [Root(root, sum(f"/{root}:{ROOT}/" in each for each in notations), root in others) for root in own + others]
    return [root for root in roots if root.words or not root.is_alternant]


def sentences_for(project: Project, rows: Sequence[SegmentedWord], corpus: Corpus | None) -> dict[str, list[str]]:
    found = sentences_with(project, [row.word for row in rows], corpus)
    return {row.word: found.get(row.word, [])[:SENTENCES] for row in rows}


def _roots(row: SegmentedWord) -> list[str]:
    return list(dict.fromkeys(text for text, kind in row.morphs if kind == ROOT))


def _any_root(roots: Sequence[str]) -> Q:
    return Q(Q(pk__in=[]), *(Q(notation__contains=f"/{root}:{ROOT}/") for root in roots), _connector=Q.OR)


def _one_word(project: Project, text: str) -> str:
    word = plain(text.strip(), language_of(project))
    if not word or not all(letter.isalpha() or letter in "'-" for letter in word):
        raise InputError("not_a_morph", "Type one word or morph, in letters only.")
    return word


def _counted(project: Project, wanted: Q, corpus: Corpus | None) -> QuerySet[SegmentedWord]:
    among = [corpus.pk] if corpus else list(project.corpora.values_list("pk", flat=True))
    forms = Form.objects.filter(corpus__in=among, word=OuterRef("word")).values("word")
    count = Subquery(forms.annotate(total=Sum("count")).values("total"))
    rows = SegmentedWord.objects.current(project).filter(wanted)
    return rows.annotate(count=count).filter(count__gt=0).order_by("-count", "word")
