"""Fit the model to the corpus by EM, then to the verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from acquisition.engine.grammar import Entry
from acquisition.engine.lemmas.best.arrays import TINY, log_sums, maxima, sums
from acquisition.engine.lemmas.best.cells import CellModel
from acquisition.engine.lemmas.best.contrasts import SOURCES, infer_contrasts
from acquisition.engine.lemmas.best.grouping import Grouping, group_forms
from acquisition.engine.lemmas.best.letters import Trigrams, name_evidence
from acquisition.engine.lemmas.best.model import Model
from acquisition.engine.lemmas.best.neighbours import NeighbourModel
from acquisition.engine.lemmas.best.priors import Lessons, Trait, learn_factors, spelling_traits
from acquisition.engine.lemmas.best.relatives import Kin, Relatives, with_derived_adverbs
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.best.words import Words
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.spellings import Array, Spellings
from acquisition.engine.review.contract import Progress

MOST_ROUNDS = 3
LINK_BUDGET = 800_000
"""Rounds times links. A large corpus learns nearly everything in its first round."""
FORMS_PER_LEMMA = 2.5
WEIGHT_UNIT = 10_000
"""A pack gives the weight of a class as its lemmas among this many."""
STRAY_WEIGHT = 500.0
"""On that scale, the weight of words that no class describes."""
LEAST_SHARE = 0.004
"""A hypothesis takes part if its rough share of some form reaches this."""
FORM_WORTH = 4.0
"""In that rough share, what each further seen form adds to the log odds."""
MOST_REPEATS, ADVERB_LEEWAY = 8, 10
"""A form that is repeated and never changes speaks for an adverb, which also needs only a tenth of that share."""
VERDICT_TRAITS = ("class", "ending 2", "start", "ending 4", "stem")


@dataclass(frozen=True)
class Fit:
    model: Model
    grouping: Grouping
    traits: dict[str, Trait]
    spelling: Array
    """For each hypothesis, the log chance of its stem."""
    kin: Kin
    contrasts: Array
    """For each hypothesis and each of `SOURCES`, the log ratio in favour of its animacy or aspect."""


def fit_corpus(hypotheses: Hypotheses, support: Array, wanted: Array, progress: Progress) -> Fit:
    """`support` adds to the log odds of each hypothesis, and `wanted` masks those that must take part."""
    cells, names = CellModel(hypotheses), name_evidence(hypotheses.counts)
    stems = Trigrams(hypotheses.stems)
    lemmas = max(len(hypotheses.counts) / FORMS_PER_LEMMA, 1000)
    weight = np.log(hypotheses.weight.astype(np.float64) * lemmas / WEIGHT_UNIT).clip(-40, 40) + support
    shortlist, letters = _narrow(Shortlist.of(hypotheses), cells, stems, weight, names, wanted)
    weight = weight[shortlist.ids]
    words = Trigrams(Spellings.of(hypotheses.stems.coding, hypotheses.counts.words[: shortlist.form.max() + 1]))
    capitals = _capitals(shortlist, names)

    def stray(letters: Array) -> Array:
        spelling = np.pad(words.log_chances(letters), (0, shortlist.forms - len(words.sizes)))
        return spelling + np.log(lemmas * STRAY_WEIGHT / WEIGHT_UNIT)

    spelling = stems.log_chances(letters)[shortlist.stem_id]
    model = Model(shortlist, weight + spelling, cells.shares()[shortlist.place], capitals, stray(letters))
    grouping = group_forms(model)
    main_group = grouping.group[grouping.main_options(shortlist)]
    traits = spelling_traits(shortlist, main_group, np.sign(shortlist.by_hypothesis(names[shortlist.form])) + 1)
    relatives = Relatives(shortlist, grouping, main_group)
    # Adverbs are set apart before neighbours are learnt, or theirs would pass for those of short adjectives.
    kin = relatives.kin(grouping)
    grouping = group_forms(replace(model, prior=with_derived_adverbs(model.prior, shortlist, kin)))
    neighbours = NeighbourModel(shortlist, cells, Words.of(shortlist, grouping))
    rounds = min(max(LINK_BUDGET // len(shortlist.form), 1), MOST_ROUNDS)
    for done in range(rounds):
        progress((done + 1) / (rounds + 1))
        belief, chance = grouping.belief(shortlist), sums(grouping.hypothesis, grouping.chance, len(shortlist))
        cells.learn(sums(shortlist.place, belief * shortlist.uses[shortlist.form], len(cells.layout)))
        evidence = capitals + neighbours.evidence(belief)
        if done == rounds - 1:
            # On a large corpus, what is freed here and below comes to a gigabyte.
            del neighbours
        share = cells.shares()[shortlist.place]
        letters = stems.model(sums(shortlist.stem_id, chance, len(hypotheses.stems)))
        spelling = stems.log_chances(letters)[shortlist.stem_id]
        kin = relatives.kin(grouping)
        traits["kin"] = Trait.of(main_group, 3.0, shortlist.class_id, kin.pattern())
        prior = weight + spelling
        lessons = _own_lessons(shortlist, grouping, belief, share * np.exp(capitals))
        prior += learn_factors(prior, traits.values(), lessons)
        prior = with_derived_adverbs(prior, shortlist, kin)
        model = Model(shortlist, prior, share, evidence, stray(letters))
        if done == rounds - 1:
            del relatives, lessons, belief, stems, words, grouping
        grouping = group_forms(model)
    return Fit(model, grouping, traits, spelling, kin, np.zeros((len(shortlist), len(SOURCES))))


def fit_contrasts(fit: Fit, entries: Sequence[Entry]) -> Fit:
    """Shift the priors towards the animacy and aspect that the text suggests. `entries` are known to be right."""
    shift, evidence = infer_contrasts(fit.model.shortlist, fit.grouping, entries)
    model = replace(fit.model, prior=fit.model.prior + shift)
    return replace(fit, model=model, grouping=group_forms(model), contrasts=evidence)


def fit_verdicts(fit: Fit, accepted: Array) -> Fit:
    """Shift the priors towards the classes that people chose. `accepted` masks the shortlist."""
    grouping, shortlist = fit.grouping, fit.model.shortlist
    chosen = grouping.main_options(shortlist)[accepted]
    if not len(chosen):
        return fit
    answers = np.bincount(grouping.group[chosen], minlength=grouping.groups)
    options = np.flatnonzero(answers[grouping.group])
    hypothesis, group = grouping.hypothesis[options], grouping.group[options]
    likelihood = (grouping.chance[options] + TINY) * np.exp(-fit.model.prior[hypothesis])
    lessons = Lessons(group, hypothesis, likelihood, answers[group], accepted.astype(float))
    traits = [replace(fit.traits[name], smoothing=2 * fit.traits[name].smoothing) for name in VERDICT_TRAITS]
    model = replace(fit.model, prior=fit.model.prior + learn_factors(fit.model.prior, traits, lessons))
    return replace(fit, model=model, grouping=group_forms(model))


def _capitals(shortlist: Shortlist, names: Array) -> Array:
    is_name = shortlist.hypotheses.proper[shortlist.ids][shortlist.hypothesis]
    return np.minimum(np.where(is_name, names[shortlist.form], -names[shortlist.form]), 0)


def _narrow(
    shortlist: Shortlist, cells: CellModel, stems: Trigrams, weight: Array, names: Array, wanted: Array
) -> tuple[Shortlist, Array]:
    """Drop the hypotheses that are far behind on every form. Also gives a first model of stems."""
    hypotheses = shortlist.hypotheses
    likelihood = np.log(cells.shares())[shortlist.place] + _capitals(shortlist, names)
    nobody = np.full(shortlist.forms, -1e9)

    def shares(scores: Array) -> Array:
        return np.exp(scores - log_sums(shortlist.form, scores, nobody)[shortlist.form])

    breadth = np.maximum(shortlist.by_hypothesis(likelihood + 2 * FORM_WORTH) - 2 * FORM_WORTH, -20)
    rough = weight - 2.0 * hypotheses.stems.lengths[hypotheses.stem_id] + breadth
    together = shortlist.by_hypothesis(shares(rough[shortlist.hypothesis])) / hypotheses.seen
    letters = stems.model(sums(hypotheses.stem_id, together, len(hypotheses.stems)))
    prior = weight + stems.log_chances(letters)[hypotheses.stem_id]
    alone = shares(prior[shortlist.hypothesis] + likelihood)
    together = shares((prior + FORM_WORTH * hypotheses.seen)[shortlist.hypothesis] + likelihood)
    repeats = np.minimum(shortlist.uses, MOST_REPEATS)[shortlist.form]
    repeated = shares(prior[shortlist.hypothesis] + likelihood * repeats)
    alone = np.maximum(alone, ADVERB_LEEWAY * repeated * shortlist.is_uninflected[shortlist.hypothesis])
    best = maxima(shortlist.hypothesis, np.maximum(alone, together), len(shortlist))
    return shortlist.only((best >= LEAST_SHARE) | (hypotheses.seen > 2) | wanted), letters


def _own_lessons(shortlist: Shortlist, grouping: Grouping, belief: Array, likelihood: Array) -> Lessons:
    """Each form asks which lemma it would suggest if seen alone, and its group, with all its forms, answers.

    A word that occurs once has nothing more to tell, and so asks nothing.
    """
    uses = grouping.by_group(shortlist.uses)[grouping.group_of]
    weight = (shortlist.uses / uses * (1 - 1 / uses))[shortlist.form]
    links = np.flatnonzero(weight > 0)
    form = shortlist.form[links]
    answered = weight[links] * sums(shortlist.form, belief, shortlist.forms)[form]
    answers = shortlist.by_hypothesis(weight * belief)
    return Lessons(form, shortlist.hypothesis[links], likelihood[links], answered, answers)
