import math
from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acquisition.engine.errors import InputError
from acquisition.engine.language import Language
from acquisition.engine.pairs.counting import PairCounts, count_pairs, count_shard, merge_pair_counts
from acquisition.engine.pairs.likelihood import likelihood_ratio, score_pairs
from acquisition.engine.pairs.matching import Matcher, prefix_matcher, standard_matcher
from acquisition.engine.pairs.roots import Roots
from acquisition.engine.text.arrays import strings
from acquisition.engine.text.reading import read_text

LANGUAGE = Language(
    {
        "language.yaml": "code: x\nname: X\nalphabet: " + " ".join("абвгдеєжзиіїйклмнопрстуфхцчшщьюя"),
        "function-words.txt": "і до того тому",
        "prefixes.txt": "з за від",
    }
)
WORDS = ["брат", "брата", "братом", "рука", "руки", "зарука", "ліс", "і", "до", "ой"]


def pairs_of(text, matcher, **options):
    scored = score_pairs(count_pairs(read_text(text, LANGUAGE, **options), matcher))
    return set(zip(scored.word1, scored.word2, strict=True))


def test_standard_pairs_words_that_begin_alike():
    text = "закритий відкритому відомим ой ой"
    assert pairs_of(text, standard_matcher(LANGUAGE)) == {("відкритому", "відомим")}


def test_prefix_method_looks_behind_the_longest_prefix():
    text = "закритий відкритому відомим з'їсти їстиме"
    assert pairs_of(text, prefix_matcher(LANGUAGE)) == {("відкритому", "закритий"), ("з'їсти", "їстиме")}


def test_function_words_neither_pair_nor_take_up_the_window():
    assert pairs_of("брат і до того тому томи брата", standard_matcher(LANGUAGE, window=2)) == {("брат", "брата")}


def test_window_and_shared_length_are_settings():
    assert pairs_of("брат ліс брата", standard_matcher(LANGUAGE, window=1)) == set()
    assert pairs_of("брат брак брата", standard_matcher(LANGUAGE, shared=4)) == {("брат", "брата")}
    with pytest.raises(InputError, match="window"):
        standard_matcher(LANGUAGE, window=0)


def test_pairs_cross_shards_but_not_files():
    matcher = standard_matcher(LANGUAGE)
    assert pairs_of("Брат\nЛіс\nБрата", matcher, shard_bytes=1) == {("брат", "брата")}
    assert len(count_pairs(read_text("брат", LANGUAGE) + read_text("брата", LANGUAGE), matcher).pairs) == 0


def test_no_shards_give_no_pairs():
    assert len(score_pairs(count_pairs([], standard_matcher(LANGUAGE)))) == 0


def by_definition(files, matcher):
    windows, meetings = Counter(), Counter()
    for words in files:
        words = [word for word in words if word not in LANGUAGE.function_words]
        for place, centre in enumerate(words):
            inside = set(words[max(place - matcher.window, 0) : place + matcher.window + 1])
            windows.update(inside)
            keys = set(matcher.keys(centre))
            meetings.update((centre, other) for other in inside - {centre} if keys & set(matcher.keys(other)))
    return windows, meetings


@settings(derandomize=True, deadline=None, max_examples=60)
@given(
    files=st.lists(st.lists(st.sampled_from(WORDS), min_size=1, max_size=40), min_size=1, max_size=2),
    window=st.integers(1, 5),
    shard_bytes=st.sampled_from([1, 30, 90, 10_000]),
    several_keys=st.booleans(),
)
def test_counts_match_their_definition_for_any_shard_size(files, window, shard_bytes, several_keys):
    matcher = standard_matcher(LANGUAGE, window)
    if several_keys:
        matcher = Matcher(LANGUAGE, lambda word: [word[:3], word[:3], word[2:5], word[-1:]] * (len(word) > 3), window)
    texts = ["\n".join(words).title() for words in files]
    shards = [shard for text in texts for shard in read_text(text, LANGUAGE, shard_bytes=shard_bytes)]
    parts = [PairCounts.from_bytes(count_shard(shard, matcher).to_bytes()) for shard in shards]
    counted = merge_pair_counts(parts, matcher)
    words = counted.vocabulary.to_pylist()
    pairs = [(words[pair >> 32], words[pair & 0xFFFFFFFF]) for pair in counted.pairs.tolist()]
    found = dict(zip(words, counted.windows, strict=True)), dict(zip(pairs, counted.meetings, strict=True))
    assert found == by_definition(files, matcher)
    assert np.isfinite(score_pairs(counted).llr).all()


def test_ratio_is_the_g_statistic_of_the_table():
    cells = [(8, 10, 50), (2, 10, 950), (42, 990, 50), (948, 990, 950)]
    expected = 2 * sum(seen * math.log(seen * 1000 / (row * column)) for seen, row, column in cells)
    assert likelihood_ratio(np.array([8]), np.array([10]), np.array([50]), 1000)[0] == pytest.approx(expected)


def test_a_pair_keeps_the_higher_direction():
    text = "брат брата " + "ліс " * 20 + "брат " + "ліс " * 20
    scored = score_pairs(count_pairs(read_text(text, LANGUAGE), standard_matcher(LANGUAGE, window=1)))
    directions = likelihood_ratio(np.array([1, 1]), np.array([2, 1]), np.array([3, 5]), 43)
    assert directions[0] != pytest.approx(directions[1])
    assert scored.llr.tolist() == pytest.approx([directions.max()])


@settings(derandomize=True, deadline=None, max_examples=100)
@given(
    words=st.lists(st.lists(st.sampled_from([*"зостщіх'-", "за", "від"]), max_size=8).map("".join), max_size=30),
    shared=st.integers(1, 4),
)
def test_a_whole_vocabulary_gets_the_keys_that_each_word_gets_alone(words, shared):
    roots = Roots(LANGUAGE, [("о", "і"), ("о", ""), ("ст", "щ"), ("ост", "")], shared)

    def holders(sizes, keys):
        owners = np.repeat(np.arange(len(words)), sizes)
        return sorted(owners[keys == key].tolist() for key in set(keys))

    vocabulary = strings(words)
    assert holders(*roots.key_table(vocabulary)) == holders(*Matcher(LANGUAGE, roots.keys).key_table(vocabulary))
