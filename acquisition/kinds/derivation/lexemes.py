"""A project's entries as the lemmas and tags that derivation works on."""

import threading
from functools import cache, lru_cache

from django.db.models import Count, Func, IntegerField, Sum, TextField, Value
from django.db.models.fields.json import KT
from django.db.models.functions import Concat

from acquisition.engine.derivation.lexicon import Lexeme, Lexicon
from acquisition.engine.language import Language
from acquisition.packs.versions import language_of
from projects.models import Project

# While a large lexicon loads, each key typed in the editor would otherwise start loading another copy.
_loading = threading.Lock()


def lexicon_version(project: Project) -> tuple[int, int]:
    """Changes whenever an entry comes, goes or is corrected in place."""
    text = Concat("id", Value(" "), "key", "features", KT("cells__0__1"), output_field=TextField())
    found = project.entries.aggregate(
        count=Count("id"), digest=Sum(Func(text, function="hashtext", output_field=IntegerField()))
    )
    return found["count"], found["digest"] or 0


def load_lexicon(project: Project) -> Lexicon:
    """Kept in the process while the entries stay the same, so that the pattern editor can search at every key."""
    language, version = language_of(project), lexicon_version(project)
    with _loading:
        return _load(project, language, version)


@lru_cache(maxsize=2)
def _load(project: Project, language: Language, version: tuple[int, int]) -> Lexicon:
    @cache
    def tag_of(pos: str, features: str, lone_tag: str | None) -> str:
        """A list of lemmas has one cell for each, and all that its tag says holds for the word."""
        return ";".join(dict.fromkeys(filter(None, [pos, *features.split(";"), *(lone_tag or "").split(";")])))

    size = Func("cells", function="jsonb_array_length", output_field=IntegerField())
    rows = project.entries.open_class().values_list("lemma", "pos", "class_name", "features", KT("cells__0__1"), size)
    lexemes = (
        Lexeme(lemma, tag_of(pos, features, first_tag if cells == 1 and not class_name else None), class_name)
        for lemma, pos, class_name, features, first_tag, cells in rows.iterator(20_000)
    )
    return Lexicon(lexemes, language)
