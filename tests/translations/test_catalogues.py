import gettext
import re
import shutil
import subprocess

import pytest

from projects.models.user import INTERFACE_LANGUAGES
from tests.support.catalogues import LOCALE, TRANSLATED, messages_of, source_of, translations_of

# Templates do not escape a translation, so a straight quote in one could end an attribute.
MUST_BE_KEPT = re.compile(r'%\(\w+\)[sdr]|%%?|<code>.*?</code>|<[^>]*>|[<>&"]')
each_language = pytest.mark.parametrize("language", TRANSLATED)


def compiled(language):
    with source_of(language).with_suffix(".mo").open("rb") as file:
        return gettext.GNUTranslations(file)


def test_every_language_on_offer_has_a_catalogue(settings):
    assert dict(INTERFACE_LANGUAGES) == dict(settings.LANGUAGES)
    folders = {folder.name for folder in LOCALE.iterdir() if folder.is_dir()}
    assert folders == set(TRANSLATED) == set(dict(settings.LANGUAGES)) - {"en"}


def test_every_message_in_the_code_is_translated(require_tool, tmp_path):
    require_tool("xgettext", "msgmerge", "msgattrib", "msgfmt")
    copy = shutil.copytree(LOCALE, tmp_path / "locale")
    done = subprocess.run([LOCALE.parent / "scripts" / "messages", copy], capture_output=True, text=True)
    assert done.returncode == 0, f"Run scripts/messages, and translate what it lists.\n{done.stderr}"
    extracted = {message["msgid"] for message in messages_of("uk", copy)}
    assert {"Is all of this right?", "Word pairs"} <= extracted


@each_language
def test_translations_keep_placeholders_and_markup(language):
    assert not re.search(r"^#,.*fuzzy", source_of(language).read_text(encoding="utf-8"), re.MULTILINE)
    for message in messages_of(language):
        kept = sorted(MUST_BE_KEPT.findall(message["msgid"]))
        for text in translations_of(message):
            assert text and "'" not in text, message
            assert sorted(MUST_BE_KEPT.findall(text)) == kept, message


@each_language
def test_the_compiled_catalogue_says_what_its_source_says(language):
    catalogue = compiled(language)
    for message in messages_of(language):
        key = f"{message['msgctxt']}\x04{message['msgid']}" if "msgctxt" in message else message["msgid"]
        if "msgid_plural" in message:
            found = [catalogue.ngettext(key, "", count) for count in (1, 2, 5)]
        else:
            found = [catalogue.gettext(key)]
        assert found == translations_of(message), "Run scripts/messages."


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("uk", "1 слово, 3 слова, 5 слів, 12 слів, 21 слово, 22 слова"),
        ("ru", "1 слово, 3 слова, 5 слов, 12 слов, 21 слово, 22 слова"),
        ("cs", "1 slovo, 3 slova, 5 slov, 12 slov, 21 slov, 22 slov"),
        ("sk", "1 slovo, 3 slová, 5 slov, 12 slov, 21 slov, 22 slov"),
    ],
)
def test_plurals_follow_the_language(language, expected):
    ngettext = compiled(language).ngettext
    found = [ngettext("%(count)s word", "", count) % {"count": count} for count in (1, 3, 5, 12, 21, 22)]
    assert ", ".join(found) == expected
