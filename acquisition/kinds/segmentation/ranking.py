"""A run's work on segmentations: train or tune the model, cut the corpus's words, and compare models on request."""

import json
from dataclasses import asdict, replace
from functools import cached_property

from django.db.models.functions import Now

from acquisition.engine.errors import InputError
from acquisition.engine.morphemes.affixes import load_affixes
from acquisition.engine.morphemes.best import FEWEST_EXAMPLES, Trained, train_best
from acquisition.engine.morphemes.comparison import compare_models
from acquisition.engine.morphemes.dictionary import latest
from acquisition.engine.morphemes.proposer import (
    is_content_word,
    propose_segmentations,
    typed_segmenter,
    validated_segmentations,
)
from acquisition.engine.morphemes.segmentation import (
    Analysis,
    Morph,
    Segmentation,
    notation,
    parse_notation,
    plain,
    word_of,
)
from acquisition.engine.morphemes.storage import model_key
from acquisition.engine.morphemes.tables import cut_in_family
from acquisition.engine.review.contract import Progress, Ranking
from acquisition.kinds.segmentation import trained
from acquisition.kinds.segmentation.families import families_of
from acquisition.kinds.segmentation.models import SegmentedWord
from acquisition.runs.candidates import Edition
from acquisition.runs.context import RunContext
from acquisition.stores.database import copy_rows

KIND = "segmentation"
MOST_WORDS = 150_000
"""Only this many of the commonest words are cut."""
WORDS_AT_ONCE = 10_000


class SegmentationWork:
    def __init__(self, context: RunContext) -> None:
        self._context, self._language, self._project = context, context.language, context.project
        self._validated = validated_segmentations(context.standing(KIND))
        stored = list(self._project.morpheme_dictionaries.values_list("digest", "lines"))
        self._lines = [line for _, lines in stored for line in lines.split("\n")]
        digests = " ".join(digest for digest, _ in stored)
        self._base_key = model_key(self._language, digests.encode())
        # While the rules answer, a validated word changes only itself, so the rest need not be cut again.
        self._taught = self._validated if len(self._lines) + len(self._validated) >= FEWEST_EXAMPLES else []
        self._key = model_key(self._language, " ".join([digests, *map(notation, self._taught)]).encode())

    def rank(self) -> Ranking:
        context, model = self._context, self._model
        name = model.segmenter(self._language).name
        unlisted = [each for each in self._analyses if word_of(each.morphs) not in self._listed]
        commonest = context.counts.commonest(2 * MOST_WORDS)
        counts = {word: commonest.count(word) for word in self._words}
        ranking = propose_segmentations(unlisted, counts, name, context.judged(KIND), context.review_settings(KIND))
        self._compare_if_asked()
        notes = {"model": name, "examples": len(model.known), "model_key": self._key, "base_key": self._base_key}
        return replace(ranking, notes={**ranking.notes, **notes, "is_cut_short": len(self._words) == MOST_WORDS})

    def write_words(self, edition: Edition) -> None:
        columns = {"project_id": "int8", "edition_id": "int8", "word": "text", "notation": "text"}
        columns |= {"source": "varchar", "confidence": "float8"}
        sources = SegmentedWord.Source.MODEL.value, SegmentedWord.Source.DICTIONARY.value
        rows = (
            (self._project.pk, edition.pk, word, f"/{notation(morphs)}/", sources[word in self._listed], confidence)
            for word, (morphs, confidence) in zip(self._words, self._analyses, strict=True)
        )
        copy_rows(SegmentedWord._meta.db_table, columns, rows)

    @cached_property
    def _dictionary(self) -> list[Segmentation]:
        return latest(map(parse_notation, self._lines))

    @cached_property
    def _listed(self) -> set[str]:
        return set(self._base.known)

    @cached_property
    def _base(self) -> Trained:
        return self._stored(self._base_key, [], None, self._part(0, 0.5))

    @cached_property
    def _model(self) -> Trained:
        return self._stored(self._key, self._taught, self._base, self._part(0.5, 0.6)) if self._taught else self._base

    def _stored(self, key: str, validated: list[Segmentation], start: Trained | None, progress: Progress) -> Trained:
        model = trained.load(self._project, key)
        if model is None:
            model = train_best(self._language, self._dictionary, validated, start=start, progress=progress)
            trained.save(self._project, key, model)
        return model

    @cached_property
    def _words(self) -> list[str]:
        words = self._context.counts.vocabulary[: 2 * MOST_WORDS].to_pylist() if self._context.corpora else []
        language = self._language
        return [word for word in words if is_content_word(word, language) and plain(word, language) == word][
            :MOST_WORDS
        ]

    @cached_property
    def _analyses(self) -> list[Analysis]:
        inputs = (self._key, self._context.corpus_tokens)
        return self._through_entries(self._context.cached("segmentations", inputs, self._cut_words, _dump, _load))

    def _through_entries(self, analyses: list[Analysis]) -> list[Analysis]:
        """The forms of an entry are cut alike, and as people cut any one of them."""
        families, affixes = families_of(self._project, self._words), load_affixes(self._language)
        if not families:
            return analyses
        guessed = dict(zip(self._words, analyses, strict=True))
        unseen = sorted({family.forms[0] for family in families.values()} - guessed.keys())
        segmenter = typed_segmenter(self._model, self._language, self._taught, self._words)
        guessed |= zip(unseen, segmenter.analyse(unseen), strict=True)
        settled = {word: guessed[word].morphs for word in self._listed & guessed.keys()}
        settled |= {word_of(morphs): morphs for morphs in self._validated}
        cuts = {
            word: cut_in_family(word, family, settled, guessed, affixes)
            for word, family in families.items()
            if word not in settled
        }
        return [cuts.get(word) or guessed[word] for word in self._words]

    def _cut_words(self) -> list[Analysis]:
        segmenter = typed_segmenter(self._model, self._language, self._taught, self._words)
        analyses, progress = [], self._part(0.6, 0.85)
        for start in range(0, len(self._words), WORDS_AT_ONCE):
            progress(start / len(self._words))
            analyses += segmenter.analyse(self._words[start : start + WORDS_AT_ONCE])
        return analyses

    def _compare_if_asked(self) -> None:
        waiting = self._project.model_comparisons.filter(finished_at=None)
        if not waiting.exists():
            return
        try:
            material = self._dictionary, self._validated, self._words
            result = compare_models(self._language, *material, start=self._base, progress=self._part(0.85, 1))
        except InputError as error:
            waiting.update(error=str(error), finished_at=Now())
        else:
            waiting.update(result=asdict(result), finished_at=Now())

    def _part(self, start: float, stop: float) -> Progress:
        return lambda share: self._context.progress(start + share * (stop - start))


def _dump(analyses: list[Analysis]) -> bytes:
    return json.dumps(analyses, ensure_ascii=False).encode()


def _load(content: bytes) -> list[Analysis]:
    return [Analysis(tuple(map(Morph._make, morphs)), confidence) for morphs, confidence in json.loads(content)]
