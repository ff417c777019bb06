import os
import subprocess
from collections import defaultdict

import pytest

from acquisition.engine.formats.exports.hunspell import hunspell_files
from acquisition.engine.language import load_language
from tests.support.exports import awkward_entries, inflected, save, summary_for, table
from tests.support.tools import require_tool


class Hunspell:
    def __init__(self, folder, entries, code="uk", texts=()):
        save(hunspell_files(entries, load_language(code), summary_for(entries, code), texts), folder)
        self.path = folder / code

    def run(self, option, words):
        command = [require_tool("hunspell"), "-i", "utf-8", "-d", self.path, option]
        text, environment = "\n".join(words) + "\n", {**os.environ, "LC_ALL": "C.UTF-8"}
        done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", env=environment, check=True)
        assert done.stderr == ""
        return done.stdout.splitlines()

    def rejected(self, words):
        return self.run("-l", words)

    def stems(self, words):
        found = defaultdict(set)
        for word, *stems in map(str.split, filter(None, self.run("-s", words))):
            found[word].update(stems)
        return found


@pytest.mark.parametrize("max_flag", [65_000, 6])
def test_hunspell_accepts_every_form_and_stems_it_to_its_lemmas(tmp_path, monkeypatch, max_flag):
    monkeypatch.setattr("acquisition.engine.formats.exports.hunspell.MAX_FLAG", max_flag)
    entries = awkward_entries()
    hunspell, lemmas = Hunspell(tmp_path, entries), defaultdict(set)
    for entry in entries:
        for form in entry.forms:
            lemmas[form].add(entry.lemma)
    assert hunspell.rejected(lemmas) == []
    # The command takes a word with an @ for an address, and skips it.
    words = {form: held for form, held in lemmas.items() if " " not in form and "@" not in form}
    assert hunspell.stems(words) == words
    assert hunspell.stems(["Білої Церкви"]) == {"Білої": {"Біла"}, "Церкви": {"Церква"}}


def test_hunspell_rejects_near_misses(tmp_path):
    misses = (
        "рукі руцою книгі читаєть мяч київ києва сша nejmladý nemladá nemladší nejdělám nenedělám по-новият jsembýt"
    )
    assert Hunspell(tmp_path, awkward_entries()).rejected(misses.split()) == misses.split()


def test_any_apostrophe_and_a_capital_at_the_start_are_accepted(tmp_path):
    words = ["м’яча", "мʼячем", "п’ю", "М'яч", "Руці", "КИЄВА", "Nedělám", "м’ячі"]
    assert Hunspell(tmp_path, awkward_entries()).rejected(words) == ["м’ячі"]


def test_a_sentence_passes_with_its_function_words(tmp_path):
    hunspell = Hunspell(tmp_path, inflected("uk", "книга рука"))
    assert hunspell.rejected(["Але книга не в руці, а на столі."]) == ["столі"]


def test_stress_marks_and_letters_that_come_in_parts_are_accepted(tmp_path):
    words = ["рука\u0301", "Ру\u0301ки", "руко\u0300ю", "мрі\u0301и\u0306", "руко\u0301м"]
    assert len(Hunspell(tmp_path, inflected("uk", "рука мрія")).rejected(words)) == 1
    assert Hunspell(tmp_path, inflected("uk", "рука мрія")).rejected(words[:-1]) == []
    czech = Hunspell(tmp_path, inflected("cs", "dělat"), "cs")
    assert czech.rejected(["de\u030cla\u0301m", "dělám", "dělam"]) == ["dělam"]


def test_a_letter_that_the_pack_folds_is_accepted_only_where_an_entry_or_a_text_has_it(tmp_path):
    entries = [table("ёж", "N", "ёж=N;NOM;SG, ежа=N;GEN;SG"), *inflected("ru", "актер белый Артем жить")]
    hunspell = Hunspell(tmp_path, entries, "ru", ["Актёр Артём ещё живёт."])
    assert hunspell.rejected(["ёж", "еж", "Ёж", "ежа", "актёра", "актера", "Артёму", "ещё", "еще", "белый"]) == []
    wrong = ["бёлый", "ёжа", "актерё", "артёму"]
    assert hunspell.rejected(wrong) == wrong
    assert hunspell.stems(["актёра"]) == {"актёра": {"актер"}}
    assert hunspell.stems(["ежа"]) == {"ежа": {"ёж"}}


def test_regular_words_take_one_line_each_and_share_their_rules(tmp_path):
    entries = inflected("cs", "dělat volat hledat pěkný")
    Hunspell(tmp_path, entries, "cs")
    count, *lines = (tmp_path / "cs.dic").read_text().splitlines()
    words, flags = zip(*(line.split("/") for line in lines[:4]), strict=True)
    assert (words, len(set(flags))) == (("dělat", "volat", "hledat", "pěkný"), 2)
    assert set(lines[4:]) <= load_language("cs").function_words
    assert int(count) >= len(lines)
    assert "# Audited precision of the prevalidated: 97.0%" in (tmp_path / "cs.aff").read_text()
