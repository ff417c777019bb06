"""Choose a reading for each token of a text."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
import pyarrow as pa

from acquisition.engine.annotation.context import Context, learn_context
from acquisition.engine.annotation.lattice import best_options
from acquisition.engine.annotation.options import TextOptions
from acquisition.engine.annotation.readings import UNCHANGING, UNCHANGING_NAME, Readings
from acquisition.engine.annotation.states import State
from acquisition.engine.annotation.tokens import GLUED, Text, tokenise
from acquisition.engine.annotation.universal import universal
from acquisition.engine.annotation.word import NO_WORD, UNKNOWN, Word
from acquisition.engine.formats.imports.tags import pos_of
from acquisition.engine.lexicon.lookup import Match
from acquisition.engine.text.arrays import Array, encode
from acquisition.engine.text.shards import Shard

LEARNT_WORDS = 300_000
"""Context is learnt from at most this many words. More would take longer and change little."""
WORDS_WITH_STATES = 100


@dataclass(frozen=True)
class Annotated:
    """The token `t` of the text is `words[ids[t]]`."""

    text: Text
    words: list[Word]
    ids: Array

    def sentences(self) -> list[list[Word]]:
        tokens = np.fromiter(self.words, object, len(self.words))[self.ids].tolist()
        return [tokens[start:end] for start, end in self.text.spans]


class Annotator:
    def __init__(self, readings: Readings, context: Context | None = None) -> None:
        self.readings, self.context = readings, context or Context()

    def learn(self, text: Text) -> None:
        """Correct what is assumed of neighbours from raw text."""
        if len(text):
            found = TextOptions(text, self.readings, self._common_function_words(text))
            self.context = learn_context(found.words, found.options, found.states)

    def learn_from_shards(self, shards: Iterable[Shard]) -> None:
        texts, left = [], LEARNT_WORDS
        for shard in shards:
            if shard.has_word_order and len(shard.ids):
                texts.append(Text.of_shard(shard, left))
                if (left := left - len(shard.ids)) <= 0:
                    break
        self.learn(Text.joined(texts))

    def _common_function_words(self, text: Text) -> set[str]:
        language, counts = self.readings.language, Counter[str]()
        for token, count in zip(text.vocabulary, np.bincount(text.ids).tolist(), strict=False):
            if token in language.function_words or token in self.readings.closed:
                counts.update(
                    {lemma: count for lemma, match, _ in self.readings.of(token) if match.tags == (match.pos,)}
                )
        return {lemma for lemma, _ in counts.most_common(WORDS_WITH_STATES)}

    def tokenise(self, text: str) -> Text:
        return tokenise(text, self.readings.language)

    def annotate_tokens(self, sentences: Sequence[Sequence[str]]) -> list[list[Word]]:
        if any(isinstance(sentence, str) for sentence in sentences):
            raise TypeError("Give a text, or a list of sentences that are each a list of tokens.")
        found = iter(self.annotate(Text.of_sentences(list(filter(len, sentences)))).sentences())
        return [next(found) if len(sentence) else [] for sentence in sentences]

    def annotate(self, text: Text) -> Annotated:
        if not len(text):
            return Annotated(text, [], text.ids)
        found = TextOptions(text, self.readings, frozenset(self.context.words))
        chosen = found.options.firsts[found.word_of_token]
        chosen[found.is_read] = best_options(found.words, found.options, self.context.ratios(found.states))[
            found.is_token
        ]
        is_spaced = np.append(text.gaps[1:] != GLUED, True)
        distinct, ids = encode(pa.array((chosen * len(text.vocabulary) + text.ids) * 2 + is_spaced))
        keys = distinct.to_numpy()
        options, tokens = np.divmod(keys >> 1, len(text.vocabulary))
        return Annotated(text, self._words(text, found, options, tokens, keys & 1 > 0), ids)

    def _words(self, text: Text, found: TextOptions, options: Array, tokens: Array, is_spaced: Array) -> list[Word]:
        cells, cell_ids = np.unique(found.cell_of_option[options], return_inverse=True)
        chosen = [found.cells[cell] for cell in cells.tolist()]
        may_have_base = self.readings.may_have_base
        described = [(_keeps_form(match), may_have_base(match), _fields(match, *rest)) for match, *rest in chosen]
        words, vocabulary, readings, new = [], text.vocabulary, found.readings, tuple.__new__
        base_of = cache(self.readings.base_of)
        columns = (tokens, found.reading_of_option[options], cell_ids, is_spaced)
        for token, reading, cell, space_after in zip(*(column.tolist() for column in columns), strict=True):
            form, (keeps_form, may_lead_back, fields) = vocabulary[token], described[cell]
            lemma = form if keeps_form else readings[reading][0]
            if may_lead_back and (base := base_of(lemma)):
                match, tag, state = chosen[cell]
                whole_tag = ";".join([base.tag, *tag.split(";")[1:]])
                lemma, fields = base.lemma, _fields(match._replace(pos=pos_of(base.tag)), whole_tag, state)
            words.append(new(Word, (form, lemma, *fields, space_after)))
        return words


def _keeps_form(match: Match) -> bool:
    return match.provenance in (NO_WORD, UNKNOWN) or match in (UNCHANGING, UNCHANGING_NAME)


def _fields(match: Match, tag: str, state: State) -> tuple[str, ...]:
    """Those of `Word` from `upos` to `provenance`."""
    own = ("", "") if match.provenance == NO_WORD else (match.pos, tag)
    return *universal(match.pos, tag, match.features, state), *own, match.features, match.class_name, match.provenance
