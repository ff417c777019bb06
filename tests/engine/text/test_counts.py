import re
from collections import Counter

from acquisition.engine.language import load_language
from acquisition.engine.text.arrays import pack, unpack
from acquisition.engine.text.counts import WordCounts, count_words, merge_counts
from acquisition.engine.text.excerpt import STRETCH
from acquisition.engine.text.reading import read_text

UK = load_language("uk")
TEXT = "Віра живе у лісі. Там Віра, і віра у ВІРА.\nСказав: «Віра». Він у, лісі.\n" * 12


def facts(counts):
    columns = [counts.counts, counts.capitalised, counts.lower, counts.all_caps]
    return counts.words, [array.tolist() for array in (*columns, counts.before.toarray(), counts.after.toarray())]


def test_a_capital_counts_only_where_nothing_calls_for_one():
    counts = count_words(read_text(TEXT, UK))
    at = counts.index["віра"]
    assert (counts.counts[at], counts.capitalised[at], counts.lower[at], counts.all_caps[at]) == (60, 12, 12, 12)


def test_neighbours_are_the_commonest_words_with_no_punctuation_between():
    counts = count_words(read_text(TEXT, UK), neighbours=2)
    assert counts.neighbours == ["віра", "у"]
    assert counts.before[[counts.index["лісі"]]].toarray().tolist() == [[0, 12]]
    assert counts.after[[counts.index["живе"]]].toarray().tolist() == [[0, 12]]


def test_counts_of_shards_merge_to_those_of_the_whole():
    parts = [count_words([shard]).to_bytes() for shard in read_text(TEXT, UK, shard_bytes=40)]
    assert len(parts) > 10
    assert facts(merge_counts(map(WordCounts.from_bytes, parts))) == facts(count_words(read_text(TEXT, UK)))


def test_no_shards_give_no_words():
    assert WordCounts.from_bytes(count_words([]).to_bytes()).words == []


def test_the_commonest_words_keep_their_numbers_and_neighbours():
    counts = count_words(read_text(TEXT, UK))
    words, columns = facts(counts)
    assert facts(counts.commonest(3)) == (words[:3], [column[:3] for column in columns])
    assert counts.among(["лісі", "гай"]) == {"лісі"}


def running_text(counts):
    return [counts.words[each] for each in counts.excerpt.ids]


def test_the_running_text_survives_merging_and_storing():
    parts = [count_words([shard]).to_bytes() for shard in read_text(TEXT, UK, shard_bytes=40)]
    assert running_text(merge_counts(map(WordCounts.from_bytes, parts))) == re.findall(r"\w+", TEXT.lower())


def test_a_large_corpus_keeps_stretches_from_all_over_it(monkeypatch):
    monkeypatch.setattr("acquisition.engine.text.counts.MOST_TOKENS", 8 * STRETCH)
    text = "".join(f"{word} {word} {word} {word}.\n" * 2000 for word in ("ліс", "гай", "степ", "луг"))
    counts = count_words(read_text(text, UK, shard_bytes=3000))
    kept = Counter(running_text(counts))
    assert (counts.total, len(kept)) == (32_000, 4)
    assert STRETCH <= min(kept.values()) <= max(kept.values()) <= 3 * STRETCH
    assert kept.total() <= 8 * STRETCH


def test_counts_that_were_stored_without_running_text_still_load_and_merge():
    counts = count_words(read_text(TEXT, UK))
    old = pack(**{name: array for name, array in unpack(counts.to_bytes()).items() if "excerpt" not in name})
    loaded = WordCounts.from_bytes(old)
    assert (facts(loaded), running_text(loaded)) == (facts(counts), [])
    assert running_text(merge_counts([loaded, counts])) == running_text(counts)
