"""A project's entries as the lemmas and tags that derivation works on."""

from functools import lru_cache

from django.db.models import TextField
from django.db.models.expressions import RawSQL

from acquisition.engine.derivation.lexicon import LexemeColumns, Lexicon
from acquisition.engine.text.arrays import encode
from acquisition.packs.versions import language_of
from acquisition.stores.columns import columns_of
from projects.models import Project

# A list of lemmas has one cell for each, and all that its tag says holds for the word. A large table is not unpacked.
_TYPE = """pos || ';' || features || ';' || CASE WHEN class_name = '' AND pg_column_size(cells) < 1000
           AND jsonb_array_length(cells) = 1 THEN coalesce(cells -> 0 ->> 1, '') ELSE '' END || chr(31) || class_name"""


def load_lexicon(project: Project) -> Lexicon:
    """As it is now. The process keeps the sorted copy, so that the pattern editor can search at every key."""
    lemmas, types = columns_of(project.entries.open_class().values_list("lemma", RawSQL(_TYPE, (), TextField())))
    distinct, type_of = encode(types)
    columns = LexemeColumns(lemmas, type_of, list(map(_tag_and_class, distinct.to_pylist())))
    return _sorted(columns, language_of(project))


def _tag_and_class(text: str) -> tuple[str, str]:
    features, _, class_name = text.rpartition("\x1f")
    return ";".join(dict.fromkeys(filter(None, features.split(";")))), class_name


_sorted = lru_cache(maxsize=2)(Lexicon)
