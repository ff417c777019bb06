"""Fit the model to the corpus by EM, then to the verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from acquisition.engine.grammar import Entry
from acquisition.engine.lemmas.best.arrays import TINY, log_sums, maxima, sums
from acquisition.engine.lemmas.best.cells import CellModel
from acquisition.engine.lemmas.best.contest import Contest, Model, hold_contest
from acquisition.engine.lemmas.best.contrasts import SOURCES, infer_contrasts
from acquisition.engine.lemmas.best.field import Field
from acquisition.engine.lemmas.best.letters import Trigrams, name_evidence
from acquisition.engine.lemmas.best.neighbours import NeighbourModel
from acquisition.engine.lemmas.best.priors import Lessons, Trait, class_labels, learn_factors, spelling_traits
from acquisition.engine.lemmas.best.words import Words
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.lemmas.kin import derivations, prefixed_twins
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
LEAST_SOURCE = 0.05
KIN_BITS = np.array([1, 0, 2, 4])
"""Only likely lemmas are followed to those derived from them, so having one would give the answer away."""
VERDICT_TRAITS = ("class", "ending 2", "start", "ending 4", "stem")


@dataclass(frozen=True)
class Fit:
    model: Model
    contest: Contest
    traits: dict[str, Trait]
    spelling: Array
    """For each runner, the log chance of its stem."""
    kin: Array
    """For each runner, how sure we are of its source, of a lemma derived from it, of its bare and prefixed twins."""
    contrasts: Array
    """For each runner and each of `SOURCES`, the log ratio in favour of its animacy or aspect."""


def fit_corpus(hypotheses: Hypotheses, support: Array, wanted: Array, progress: Progress) -> Fit:
    """`support` adds to the log odds of each hypothesis, and `wanted` masks those that must take part."""
    cells, names = CellModel(hypotheses), name_evidence(hypotheses.counts)
    stems = Trigrams(hypotheses.stems)
    lemmas = max(len(hypotheses.counts) / FORMS_PER_LEMMA, 1000)
    weight = np.log(hypotheses.weight.astype(np.float64) * lemmas / WEIGHT_UNIT).clip(-40, 40) + support
    field, letters = _shortlist(Field.of(hypotheses), cells, stems, weight, names, wanted)
    weight = weight[field.ids]
    words = Trigrams(Spellings.of(hypotheses.stems.coding, hypotheses.counts.words[: field.form.max() + 1]))
    capitals = _capitals(field, names)

    def stray(letters: Array) -> Array:
        spelling = np.pad(words.log_chances(letters), (0, field.forms - len(words.sizes)))
        return spelling + np.log(lemmas * STRAY_WEIGHT / WEIGHT_UNIT)

    spelling = stems.log_chances(letters)[field.stem_id]
    model = Model(field, weight + spelling, cells.shares()[field.place], capitals, stray(letters))
    contest = hold_contest(model)
    home = contest.group[contest.home_bids(field)]
    traits = spelling_traits(field, home, np.sign(field.by_runner(names[field.form])) + 1)
    neighbours, relatives = NeighbourModel(field, cells, Words.of(field, contest)), _relatives(field, contest, home)
    rounds = min(max(LINK_BUDGET // len(field.form), 1), MOST_ROUNDS)
    for done in range(rounds):
        progress((done + 1) / (rounds + 1))
        belief, chance = contest.belief(field), sums(contest.runner, contest.chance, len(field))
        cells.learn(sums(field.place, belief * field.uses[field.form], len(cells.layout)))
        share = cells.shares()[field.place]
        letters = stems.model(sums(field.stem_id, chance, len(hypotheses.stems)))
        spelling = stems.log_chances(letters)[field.stem_id]
        kin = _kin(field, relatives, chance)
        traits["kin"] = Trait.of(home, 3.0, field.class_id, (kin > 0.5) @ KIN_BITS)
        prior = weight + spelling
        prior += learn_factors(prior, traits.values(), _own_lessons(field, contest, belief, share * np.exp(capitals)))
        model = Model(field, prior, share, capitals + neighbours.evidence(belief), stray(letters))
        contest = hold_contest(model)
    return Fit(model, contest, traits, spelling, kin, np.zeros((len(field), len(SOURCES))))


def fit_contrasts(fit: Fit, entries: Sequence[Entry]) -> Fit:
    """Shift the priors towards the animacy and aspect that the text suggests. `entries` are known to be right."""
    shift, evidence = infer_contrasts(fit.model.field, fit.contest, entries)
    model = replace(fit.model, prior=fit.model.prior + shift)
    return replace(fit, model=model, contest=hold_contest(model), contrasts=evidence)


def fit_verdicts(fit: Fit, accepted: Array) -> Fit:
    """Shift the priors towards the classes that people chose. `accepted` masks runners."""
    contest, field = fit.contest, fit.model.field
    chosen = contest.home_bids(field)[accepted]
    if not len(chosen):
        return fit
    answers = np.bincount(contest.group[chosen], minlength=contest.groups)
    bids = np.flatnonzero(answers[contest.group])
    runner, group = contest.runner[bids], contest.group[bids]
    likelihood = (contest.chance[bids] + TINY) * np.exp(-fit.model.prior[runner])
    lessons = Lessons(group, runner, likelihood, answers[group], accepted.astype(float))
    traits = [replace(fit.traits[name], smoothing=2 * fit.traits[name].smoothing) for name in VERDICT_TRAITS]
    model = replace(fit.model, prior=fit.model.prior + learn_factors(fit.model.prior, traits, lessons))
    return replace(fit, model=model, contest=hold_contest(model))


def _capitals(field: Field, names: Array) -> Array:
    is_name = field.hypotheses.proper[field.ids][field.runner]
    return np.minimum(np.where(is_name, names[field.form], -names[field.form]), 0)


def _shortlist(
    field: Field, cells: CellModel, stems: Trigrams, weight: Array, names: Array, wanted: Array
) -> tuple[Field, Array]:
    """Drop the hypotheses that are far behind on every form. Also gives a first model of stems."""
    hypotheses = field.hypotheses
    likelihood = np.log(cells.shares())[field.place] + _capitals(field, names)
    nobody = np.full(field.forms, -1e9)

    def shares(scores: Array) -> Array:
        return np.exp(scores - log_sums(field.form, scores, nobody)[field.form])

    breadth = np.maximum(field.by_runner(likelihood + 2 * FORM_WORTH) - 2 * FORM_WORTH, -20)
    rough = weight - 2.0 * hypotheses.stems.lengths[hypotheses.stem_id] + breadth
    together = field.by_runner(shares(rough[field.runner])) / hypotheses.seen
    letters = stems.model(sums(hypotheses.stem_id, together, len(hypotheses.stems)))
    prior = weight + stems.log_chances(letters)[hypotheses.stem_id]
    alone = shares(prior[field.runner] + likelihood)
    together = shares((prior + FORM_WORTH * hypotheses.seen)[field.runner] + likelihood)
    best = maxima(field.runner, np.maximum(alone, together), len(field))
    return field.only((best >= LEAST_SHARE) | (hypotheses.seen > 2) | wanted), letters


def _own_lessons(field: Field, contest: Contest, belief: Array, likelihood: Array) -> Lessons:
    """Each form asks which lemma it would suggest if seen alone, and its group, with all its forms, answers.

    A word that occurs once has nothing more to tell, and so asks nothing.
    """
    uses = contest.by_group(field.uses)[contest.group_of]
    weight = (field.uses / uses * (1 - 1 / uses))[field.form]
    links = np.flatnonzero(weight > 0)
    answered = sums(field.form, belief, field.forms)[field.form[links]]
    answers = field.by_runner(weight * belief)
    return Lessons(field.form[links], field.runner[links], likelihood[links], weight[links] * answered, answers)


def _relatives(field: Field, contest: Contest, home: Array) -> list[tuple[Array, Array]]:
    """Pairs of a runner and its relative in another group, for each column of `Fit.kin`."""
    found = []
    for relation, runners in (
        (derivations, contest.runner[contest.chance > LEAST_SOURCE]),
        (prefixed_twins, np.arange(len(field))),
    ):
        among = np.zeros(len(field.hypotheses), bool)
        among[field.ids[runners]] = True
        first, second = map(field.runners_of, relation(field.hypotheses, among))
        kept = (second >= 0) & (home[first] != home[second])
        found += [(second[kept], first[kept]), (first[kept], second[kept])]
    return found


def _kin(field: Field, relatives: list[tuple[Array, Array]], chance: Array) -> Array:
    pos = class_labels(field, lambda each: each.pos)
    word = field.lemma_id * (pos.max() + 1) + pos
    chance = np.bincount(word, chance)[word]
    columns = [maxima(word[runner], chance[relative], word.max() + 1, 0)[word] for runner, relative in relatives]
    return np.minimum(np.column_stack(columns), 1)
