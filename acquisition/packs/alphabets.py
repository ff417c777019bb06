"""Keep the alphabet of a learnt pack wide enough for the project's text."""

from collections import Counter

from django.core.files import File
from django.db.models.fields.json import KeyTextTransform
from django.utils.translation import gettext as _

from acquisition.engine.grammar.learning.alphabet import count_characters, new_letters, with_letters
from acquisition.engine.grammar.learning.growth import grows
from acquisition.engine.language import Language
from acquisition.packs import saving
from acquisition.packs.versions import language_of
from acquisition.stores import storage
from projects.models import Project, User

SURVEYED_CHARACTERS = 1_000_000
LANGUAGE_FILE = "language.yaml"


def characters_of(file: File, name: str, language: Language, encoding: str = "") -> Counter[str]:
    file.seek(0)
    return count_characters(storage.stream_of(file), name, language, encoding or None, SURVEYED_CHARACTERS)


def widened(project: Project, file: File, name: str, encoding: str) -> Language:
    """The pack, with the letters of its script that only this file has. Those that a lead took out stay out."""
    language = language_of(project)
    if not grows(language):
        return language
    found = new_letters(language, characters_of(file, name, language, encoding))
    if not any(found):
        return language
    texts = project.pack_versions.values_list(KeyTextTransform(LANGUAGE_FILE, "files"), flat=True)
    former = {letter for text in set(texts) for letter in Language({LANGUAGE_FILE: text}).letters}
    return Language(language.files | {LANGUAGE_FILE: with_letters(language, found.without(former))})


def keep(project: Project, language: Language, name: str, *, by: User | None) -> None:
    """Put a widened pack in force, with a note that names the letters."""
    if letters := language.letters - language_of(project).letters:
        note = _("Added letters from “%(name)s”: %(letters)s") % {"name": name, "letters": " ".join(sorted(letters))}
        base = saving.version_in_force(project)
        files = saving.edited(project, base, {LANGUAGE_FILE: language.files[LANGUAGE_FILE]})
        saving.put_in_force(project, files, base=base, by=by, note=note)
