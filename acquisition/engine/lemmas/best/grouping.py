"""Divide the forms into groups, one for each lemma, and weigh the hypotheses that could explain each group.

рука, руки and руці become a group. Its options are рука as a thing, рука as a person, and рук, which lacks руці.
"""

from dataclasses import dataclass

import numpy as np

from acquisition.engine.lemmas.best.arrays import best_of, log_sums, maxima, sums
from acquisition.engine.lemmas.best.model import Model, frequency_term
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.spellings import Array


@dataclass(frozen=True, eq=False)
class Grouping:
    """An option is a hypothesis with a group, some of whose forms it gives. Options are sorted by hypothesis."""

    group_of: Array
    """For each form, or -1."""
    groups: int
    hypothesis: Array
    group: Array
    chance: Array
    """For each option. What a group's options leave of 1 is the chance that it is no lemma that a class describes."""
    links: Array
    """The links that belong to an option."""
    link_option: Array

    def by_option(self, by_link: Array) -> Array:
        return sums(self.link_option, by_link[self.links], len(self.hypothesis))

    def by_group(self, by_form: Array) -> Array:
        return _by_owner(self.group_of, by_form, self.groups)

    def belief(self, shortlist: Shortlist) -> Array:
        """For each link, the chance that its form comes from its hypothesis."""
        belief = np.zeros(len(shortlist.form))
        belief[self.links] = self.chance[self.link_option]
        return belief

    def main_options(self, shortlist: Shortlist) -> Array:
        """For each hypothesis, its option with the most forms, or -1."""
        forms = np.bincount(self.link_option, minlength=len(self.hypothesis))
        return best_of(self.hypothesis, forms + self.chance, len(shortlist))


def group_forms(model: Model, is_open: Array | None = None) -> Grouping:
    """`is_open` masks the links that take part. Chances are in logs, and the cost of a form is minus its chance."""
    shortlist = model.shortlist
    links = np.arange(len(shortlist.form)) if is_open is None else np.flatnonzero(is_open)
    taken = slice(None) if is_open is None else links
    hypothesis, form = shortlist.hypothesis[taken], shortlist.form[taken]
    as_stray = model.stray - np.log(shortlist.uses * (shortlist.uses + 1))
    as_only_form = model.prior[hypothesis] + model.emission[links] + frequency_term(shortlist.uses)[form]
    cost = -log_sums(form, as_only_form, as_stray)

    owner = _release_uninflected(model, links, _choose_owners(model, links, cost), as_only_form)
    is_owner = _by_owner(owner, np.ones(len(owner)), len(shortlist)) > 0
    groups = int(is_owner.sum())
    group_of = np.where(owner >= 0, (np.cumsum(is_owner) - 1)[owner], -1)

    # графіка is a lemma, and a form of графік too. So an option that lacks it loses little, and homonyms both survive.
    shared = links[is_owner[hypothesis] & (owner[form] != hypothesis)]
    as_homonym = maxima(shortlist.form[shared], _chance_given_other_forms(model, shared, owner), shortlist.forms)
    cost = np.minimum(cost, -as_homonym)

    keys, link_option = np.unique(hypothesis * groups + group_of[form], return_inverse=True)
    option_hypothesis, group = np.divmod(keys, max(groups, 1))

    def by_option(by_link: Array) -> Array:
        return sums(link_option, by_link, len(keys))

    hidden = shortlist.by_hypothesis(model.hideable)[option_hypothesis] - by_option(model.hideable[links])
    saving = model.prior[option_hypothesis] + by_option(model.emission[links] + cost[form])
    saving += frequency_term(by_option(shortlist.uses[form]), hidden)
    with_no_lemma = _by_owner(group_of, np.logaddexp(as_stray, as_homonym) + cost, groups)
    chance = np.exp(saving - log_sums(group, saving, with_no_lemma)[group])
    return Grouping(group_of, groups, option_hypothesis, group, chance, links, link_option)


def _by_owner(owner: Array, by_form: Array, size: int) -> Array:
    """Sums that leave out the forms whose owner is -1."""
    return sums(owner + 1, by_form, size + 1)[1:]


def _choose_owners(model: Model, links: Array, cost: Array) -> Array:
    """For each form, the hypothesis that takes it, or -1.

    Greedy: on рука, руки and руці, рука saves more than any hypothesis that gives one of them, so it takes all three.
    """
    shortlist = model.shortlist
    owner = np.full(shortlist.forms, -1)
    all_hideable = shortlist.by_hypothesis(model.hideable)
    while len(links):
        hypothesis, form = shortlist.hypothesis[links], shortlist.form[links]
        is_first = np.diff(hypothesis, prepend=-1) != 0
        starts, claimant = np.flatnonzero(is_first), np.cumsum(is_first) - 1
        hidden = all_hideable[hypothesis[starts]] - np.add.reduceat(model.hideable[links], starts)
        saving = model.prior[hypothesis[starts]] + np.add.reduceat(model.emission[links] + cost[form], starts)
        saving += frequency_term(np.add.reduceat(shortlist.uses[form], starts), hidden)
        best_link = best_of(form, saving[claimant], shortlist.forms)
        is_best_for_form = claimant[best_link[form]] == claimant
        is_best_for_all = np.logical_and.reduceat(is_best_for_form, starts)[claimant]
        owner[form[is_best_for_all]] = hypothesis[is_best_for_all]
        links = links[owner[form] < 0]
    return owner


def _release_uninflected(model: Model, links: Array, owner: Array, as_only_form: Array) -> Array:
    """быстро is a form of быстрый, but likelier an adverb. The lemma with more forms has taken it regardless."""
    shortlist = model.shortlist
    hypothesis, form = shortlist.hypothesis[links], shortlist.form[links]
    has_others = _by_owner(owner, np.ones(len(owner)), len(shortlist)) > 1
    owned = links[(owner[form] == hypothesis) & has_others[hypothesis]]
    as_owned = np.full(shortlist.forms, np.inf)
    as_owned[shortlist.form[owned]] = _chance_given_other_forms(model, owned, owner)
    better = np.flatnonzero(shortlist.is_uninflected[hypothesis] & (as_only_form > as_owned[form]))
    best = best_of(form[better], as_only_form[better], shortlist.forms)
    owner = owner.copy()
    owner[best >= 0] = hypothesis[better[best[best >= 0]]]
    return owner


def _chance_given_other_forms(model: Model, links: Array, owner: Array) -> Array:
    """For each link, the log chance of its form, given the other forms that its hypothesis owns."""
    shortlist = model.shortlist
    hypothesis, form = shortlist.hypothesis[links], shortlist.form[links]
    uses = shortlist.uses[form]
    others = _by_owner(owner, shortlist.uses, len(shortlist))[hypothesis] - uses * (owner[form] == hypothesis)
    return model.emission[links] + frequency_term(others + uses) - frequency_term(others)
