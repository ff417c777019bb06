"""How likely the whole table of an option is to be right."""

import numpy as np
from scipy.special import expit, logit

from acquisition.engine.grammar import InflectionClass
from acquisition.engine.lemmas.best.agreement import NEGLIGIBLE, TableOverlap, agreement
from acquisition.engine.lemmas.best.arrays import sums
from acquisition.engine.lemmas.best.contrasts import SOURCES
from acquisition.engine.lemmas.best.fitting import Fit
from acquisition.engine.lemmas.best.grouping import Grouping
from acquisition.engine.lemmas.best.model import CONCENTRATION
from acquisition.engine.lemmas.best.shortlist import Shortlist
from acquisition.engine.lemmas.clues import load_clues
from acquisition.engine.lemmas.spellings import Array

ADVERB_SHARE = 0.9
"""A common word that never changes, and that no class describes, is most often an adverb after all."""

Facts = dict[str, Array]


def describe_options(fit: Fit, grouping: Grouping, options: Array, overlap: TableOverlap) -> Facts:
    """What is known of each option, by name. The planner learns from verdicts what each of these is worth."""
    shortlist, members, group = fit.model.shortlist, grouping.hypothesis[options], grouping.group[options]
    facts = _of_forms(fit, grouping, options) | _of_spelling(shortlist, members)
    agreed = agreement(grouping, options, overlap)
    undescribed = 1 - sums(grouping.group, grouping.chance, grouping.groups)[group]
    as_adverb = undescribed * ADVERB_SHARE * (1 - np.exp(-facts["uses"])) * facts["uninflected"]
    in_any_group = sums(shortlist.word[grouping.hypothesis], grouping.chance, shortlist.word.max() + 1)
    return facts | {
        "lemma": _log_odds(agreed.lemma),
        "near": _log_odds(agreed.near),
        "table": _log_odds(agreed.table + as_adverb),
        "other cells": agreed.table - agreed.same,
        "elsewhere": np.clip(in_any_group[shortlist.word[members]] - agreed.lemma, 0, 1),
        "spelling": fit.spelling[members] / (shortlist.hypotheses.stems.lengths[shortlist.stem_id[members]] + 1),
        "usual class": fit.model.prior[members] - fit.spelling[members],
        "derived": np.maximum(fit.kin.source, fit.kin.derived)[members],
        "bare twin": fit.kin.bare[members],
        "prefixed twin": fit.kin.prefixed[members],
        **dict(zip(SOURCES, fit.contrasts[members].T, strict=True)),
    }


def _of_forms(fit: Fit, grouping: Grouping, options: Array) -> Facts:
    model, shortlist, members = fit.model, fit.model.shortlist, grouping.hypothesis[options]
    hypotheses, counts = shortlist.hypotheses, shortlist.hypotheses.counts

    def in_group(by_form: Array) -> Array:
        return grouping.by_option(by_form[shortlist.form])[options]

    def in_table(by_link: Array) -> Array:
        return shortlist.by_hypothesis(by_link)[members]

    uses, forms = in_group(shortlist.uses), in_group(np.ones(shortlist.forms))
    as_adverb = grouping.belief(shortlist) * shortlist.is_uninflected[shortlist.hypothesis]
    is_adverb = sums(shortlist.form, as_adverb, shortlist.forms) > 0.5
    first_place = hypotheses.layout_starts[hypotheses.layout[shortlist.ids]]
    return {
        "uses": np.log(uses),
        "forms": np.log(forms),
        "left over": grouping.by_group(np.ones(shortlist.forms))[grouping.group[options]] - forms,
        # Forms of its table that other lemmas have taken. Its own adverb is no competitor.
        "shared": np.log(np.maximum(in_table(~is_adverb[shortlist.form]) / forms, 1)),
        # How many tokens' worth of its table should have been seen and was not, given that lemmas differ.
        "missing": np.maximum(1 - in_table(model.share), 0) * CONCENTRATION * np.log1p(uses / CONCENTRATION),
        "first form seen": np.minimum(in_table(shortlist.place == first_place[shortlist.hypothesis]), 1),
        "lower case": in_group(counts.lower) / in_group(counts.counts),
        "all capitals": in_group(counts.all_caps) / in_group(counts.counts),
        "neighbours": grouping.by_option(model.evidence)[options] / forms,
    }


def _of_spelling(shortlist: Shortlist, members: Array) -> Facts:
    hypotheses, ids = shortlist.hypotheses, shortlist.ids[members]
    lemmas, doubtful = hypotheses.lemma_texts(ids), load_clues(hypotheses.grammar.language).doubtful
    plural_only = np.array(list(map(_lacks_singular, hypotheses.classes)), float)
    return {
        "uninflected": shortlist.is_uninflected[members].astype(float),
        "never changes": ((hypotheses.size[ids] == 1) & ~shortlist.is_uninflected[members]).astype(float),
        "plural only": plural_only[shortlist.class_id[members]],
        "name": hypotheses.proper[ids].astype(float),
        "doubtful ending": np.array([lemma.endswith(doubtful) for lemma in lemmas], float),
        "hyphen": np.array(["-" in lemma for lemma in lemmas], float),
        "length": np.log(np.array(list(map(len, lemmas))) + 1.0),
    }


def chance_right(facts: Facts) -> Array:
    """The model's chance of the table, less the risk that the model does not apply: a typo, an irregular word."""
    risk = (
        np.log(0.08)
        - 1.1 * np.minimum(facts["forms"], 2)
        - 0.9 * facts["derived"]
        - 0.5 * facts["prefixed twin"]
        - 0.2 * facts["partners"].clip(-3, 3)
        - 0.2 * facts["first form seen"]
        + 0.25 * facts["missing"]
        + 1.0 * facts["other cells"]
        + 1.0 * facts["shared"]
        + 1.5 * np.minimum(facts["left over"], 1)
        + 2.0 * facts["elsewhere"]
        + 2.0 * facts["hyphen"]
        + 1.5 * (1 - facts["lower case"])
        + 1.0 * facts["name"]
        + 1.0 * (facts["length"] < np.log(5))
        + 3.0 * facts["never changes"]
        + facts["uninflected"] * (1 - np.minimum(facts["uses"], 2))
        + 3.0 * facts["plural only"]
        + 4.0 * facts["doubtful ending"]
    )
    return expit(facts["table"]) * expit(-risk)


def _lacks_singular(inflection: InflectionClass) -> bool:
    features = {feature for cell in inflection.cells for feature in cell.tag.split(";")}
    return "PL" in features and "SG" not in features


def _log_odds(chance: Array) -> Array:
    return logit(np.clip(chance, NEGLIGIBLE, 1 - NEGLIGIBLE))
