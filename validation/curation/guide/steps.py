"""What each step does. Each saves a version of the pack, so a lead may stop anywhere and come back."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from acquisition.corpora.uploads import add_corpus
from acquisition.engine.errors import InputError
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.learning.alphabet import Alphabet, find_alphabet, with_alphabet
from acquisition.engine.grammar.learning.example_file import (
    EXAMPLE_FILE,
    example_tables,
    planned_cells,
    write_example_file,
)
from acquisition.engine.grammar.learning.example_tables import Example, Tags, for_classes
from acquisition.engine.grammar.learning.examples import Examples
from acquisition.engine.grammar.learning.growth import grows, relearnt
from acquisition.engine.grammar.learning.pack import language_file, learn_pack
from acquisition.engine.grammar.learning.presets import cells_from, cells_like
from acquisition.engine.language import Language, built_in_codes, load_language
from acquisition.engine.review.contract import Json
from acquisition.packs import alphabets, drafts, saving
from acquisition.packs.corrections import corrected_entry
from acquisition.packs.versions import has_pack, language_of
from projects.models import Project, User

ENOUGH_TABLES = 30
MOST_TABLES = 300
"""Each table is learnt within the request. Past this many, review teaches more quickly."""
_WORDS_SEARCHED = 5000


def is_guided(project: Project) -> bool:
    return not has_pack(project) or grows(language_of(project))


@transaction.atomic
def begin(project: Project, file: File, *, by: User, name: str = "", encoding: str = "") -> None:
    """A first pack with the letters of the text and no grammar, and the text as a corpus."""
    if has_pack(project):
        raise InputError("has_pack", "This project has a language pack already. Add more text under Corpora.")
    code, name, file_name = project.language.lower()[:16], name or project.language_name, drafts.file_name(file)
    unknown = Language({alphabets.LANGUAGE_FILE: language_file(code, name, Alphabet(["a"], []))})
    alphabet = find_alphabet([], alphabets.characters_of(file, file_name, unknown, encoding))
    files = learn_pack(Examples([]), code, name, alphabet=alphabet)
    saving.put_in_force(project, files, base=0, by=by, note=_("Found the alphabet in “%(name)s”") % {"name": file_name})
    add_corpus(project, file, by=by, encoding=encoding)


def set_alphabet(project: Project, letters: str, other_letters: str, *, by: User) -> None:
    language = _growing(project)
    alphabet = Alphabet(*(list(dict.fromkeys(text.replace(",", " ").split())) for text in (letters, other_letters)))
    _save(project, {alphabets.LANGUAGE_FILE: with_alphabet(language, alphabet)}, _("Confirmed the alphabet"), by)


def cells_chosen(pos: str, like: str = "", features: Iterable[str] = ()) -> list[Tags]:
    if like and like not in built_in_codes():
        raise InputError("no_such_built_in", "No built-in language has the code %(code)r.", like[:20])
    return cells_like(load_grammar(load_language(like)), pos) if like else cells_from(pos, set(features))


def set_cells(project: Project, cells: Mapping[str, Sequence[Tags]], *, by: User) -> None:
    """For the tables still to come. Those already filled in keep their cells."""
    language = _growing(project)
    text = write_example_file(example_tables(language), {**planned_cells(language), **cells})
    _save(project, {EXAMPLE_FILE: text}, _("Chose the cells"), by)


def next_word(project: Project, skipped: int = 0) -> tuple[str, int] | None:
    """The commonest word that is no name, no function word and in no example, after so many such; and its count."""
    language, corpus = _growing(project), project.corpora.exclude(read_at=None).order_by("-word_count").first()
    if corpus is None:
        return None
    counts = corpus.counts().commonest(_WORDS_SEARCHED)
    tables, _left_out = for_classes(example_tables(language), language)
    taken = language.function_words.union(*(forms for table in tables for forms in table.cells.values()))
    words = [
        word
        for number, word in enumerate(counts.words)
        if word not in taken and len(word) > 2 and counts.capitalised[number] <= counts.lower[number]
    ]
    return (words[skipped], counts.count(words[skipped])) if skipped < len(words) else None


def add_example(project: Project, table: Json, *, by: User, gloss: str = "") -> Example:
    """`table` has `lemma`, `cells` and perhaps `features`. It takes the place of an example of the same word."""
    language = _growing(project)
    entry = corrected_entry(language, {"lemma": "", "class": ""}, table | {"class": ""})
    new = replace(Example.of_entry(entry), gloss=" ".join(gloss.split()))
    if missing := sorted(
        set(language.fold(" ".join(form for form, _tag in entry["cells"]))) - language.letters - {*" '-"}
    ):
        raise InputError(
            "letters_missing_from_example", "Add these letters to the alphabet first: %(letters)s", " ".join(missing)
        )
    tables = [
        each
        for each in example_tables(language)
        if (each.lemma, each.pos, each.features) != (new.lemma, new.pos, new.features)
    ]
    if len(tables) >= MOST_TABLES:
        raise InputError("enough_examples", "The pack has enough example tables. From here on, review teaches it.")
    files = {EXAMPLE_FILE: write_example_file([*tables, new], planned_cells(language))}
    files["grammar.yaml"] = relearnt(Language(language.files | files), [entry])
    _save(project, files, _("Added the example “%(lemma)s”") % {"lemma": new.lemma}, by)
    return new


def _growing(project: Project) -> Language:
    language = language_of(project)
    if not grows(language):
        raise InputError("not_learnt", "This pack was not learnt from examples, so edit its files instead.")
    return language


def _save(project: Project, changes: dict[str, str], note: str, by: User) -> None:
    base = saving.version_in_force(project)
    saving.put_in_force(project, saving.edited(project, base, changes), base=base, by=by, note=note)
