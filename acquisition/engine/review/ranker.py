"""Learn from verdicts how likely each candidate is to be right.

Every row, judged or open, falls in a fold by its key and is scored by a model trained on the other folds. An audit
card is thus scored just as the open candidates that it stands for, by a model that never saw it.
"""

from collections.abc import Callable, Sequence

import numpy as np

from acquisition.engine.review.pool import Flags, Floats, Hashes, Ints, Pool

FOLDS = 5
FEATURE_PENALTY = 6.0
CATEGORY_PENALTY = 2.0
TREES_FROM = 150
"""Fewer verdicts than this train the linear model alone."""
MOST_VERDICTS = 20_000
CHUNK = 200_000
FIRST_SHARES = np.array([0.4, 0.4, 0.2])
"""How much the features, the categories and the trees count until verdicts say otherwise."""

Predictor = Callable[[Floats], Floats]


def logit(probability: Floats) -> Floats:
    clipped = np.clip(np.asarray(probability, np.float64), 1e-6, 1 - 1e-6)
    return np.log(clipped / (1 - clipped))


def sigmoid(odds: Floats) -> Floats:
    return 1 / (1 + np.exp(-np.clip(odds, -30, 30)))


def learn_scores(pool: Pool, hashes: Hashes, rows: Ints, right: Floats | Flags, drawn: Flags | None = None) -> Floats:
    """The probability that each row is right, given how surely each of `rows` was. With none, it is the prior.

    `drawn` marks those of `rows` that were drawn at random.
    """
    if not len(rows):
        return np.asarray(pool.prior, np.float64)
    from threadpoolctl import threadpool_limits

    rows, labels = rows[-MOST_VERDICTS:], np.asarray(right[-MOST_VERDICTS:], float)
    picked = ~drawn[-MOST_VERDICTS:] if drawn is not None and drawn.any() else np.zeros(len(rows), bool)
    if len(rows) >= TREES_FROM:
        import sklearn.ensemble  # noqa: F401 (loaded first, so that the limit below reaches its threads)

    # The data are too small to gain from threads, which only fight with the other workers.
    with threadpool_limits(1):
        prior = logit(pool.prior)
        odds = _blend(prior, _cross_fitted_shifts(pool, prior, hashes % np.uint64(FOLDS), rows, labels), rows, labels)
        return sigmoid(_calibrate(odds, rows, labels, picked))


def _cross_fitted_shifts(pool: Pool, prior: Floats, folds: Hashes, rows: Ints, right: Floats) -> Floats:
    """For each row, what the features, the categories and the trees would each add to the prior's log odds."""
    columns = _scaled_columns(pool, prior)
    shifts = np.zeros((len(pool), 3))
    for fold in range(FOLDS):
        others = folds[rows] != fold
        if not others.any():
            continue
        shift = _fit_shifts(pool, prior, columns, rows[others], right[others])
        # A fold whose own cards did badly was taught by cards that did well, so each model's level is only noise.
        level = shift(rows[others]).mean(axis=0)
        members = np.flatnonzero(folds == fold)
        for start in range(0, len(members), CHUNK):
            part = members[start : start + CHUNK]
            shifts[part] = shift(part) - level
    return shifts


def _fit_shifts(
    pool: Pool, prior: Floats, columns: Callable[[Ints], Floats], taught: Ints, right: Floats
) -> Callable[[Ints], Floats]:
    categories = [labels.codes for labels in (pool.rules, *pool.groups) if labels is not None]
    seen = columns(taught)
    weights, effects = fit_logistic(seen, [codes[taught] for codes in categories], prior[taught], right)
    trees = _fit_trees(seen, right > 0.5)

    def shift(rows: Ints) -> Floats:
        values, by_category = columns(rows), np.zeros(len(rows))
        for codes, (known, effect) in zip(categories, effects, strict=True):
            at = np.minimum(np.searchsorted(known, codes[rows]), len(known) - 1)
            by_category += np.where(known[at] == codes[rows], effect[at], 0)
        by_trees = trees(values) - prior[rows] if trees else np.zeros(len(rows))
        return np.column_stack([values @ weights, by_category, by_trees])

    return shift


def _scaled_columns(pool: Pool, prior: Floats) -> Callable[[Ints], Floats]:
    """Gives for any rows a constant, the prior and the features, in standard deviations over the pool."""

    def raw(rows: Ints) -> Floats:
        return prior[rows, None] if pool.features is None else np.column_stack([prior[rows], pool.features[rows]])

    sample = raw(np.arange(0, len(pool), 1 + len(pool) // CHUNK))
    centre, spread = sample.mean(axis=0), sample.std(axis=0)
    spread[spread < 1e-9] = 1
    return lambda rows: np.column_stack([np.full(len(rows), 2.0), np.clip((raw(rows) - centre) / spread, -4, 4)])


def fit_logistic(
    values: Floats,
    categories: Sequence[Ints],
    offset: Floats,
    right: Floats | Flags,
    penalty: float = FEATURE_PENALTY,
) -> tuple[Floats, list[tuple[Ints, Floats]]]:
    """Ridge regression towards the offset, which scikit-learn's models cannot take.

    Returns the weights of the columns, and for each category the codes that were seen, with their effects.
    """
    from scipy.optimize import minimize

    width = values.shape[1]
    coded = [np.unique(codes, return_inverse=True) for codes in categories]
    starts = np.cumsum([width, *(len(known) for known, _ in coded)])
    slots = [start + inverse for start, (_, inverse) in zip(starts, coded, strict=False)]
    penalties = np.where(np.arange(starts[-1]) < width, penalty, CATEGORY_PENALTY)

    def loss(weights: Floats) -> tuple[float, Floats]:
        odds = offset + values @ weights[:width] + sum(weights[slot] for slot in slots)
        misses = sigmoid(odds) - right
        slope = penalties * weights + sum(np.bincount(slot, misses, len(weights)) for slot in slots)
        slope[:width] += misses @ values
        return (np.logaddexp(0, odds) - right * odds).sum() + penalties @ weights**2 / 2, slope

    weights = minimize(loss, np.zeros(starts[-1]), jac=True, method="L-BFGS-B", options={"ftol": 1e-7}).x
    effects = [(known, weights[start : start + len(known)]) for start, (known, _) in zip(starts, coded, strict=False)]
    return weights[:width], effects


def _fit_trees(values: Floats, right: Flags) -> Predictor | None:
    if len(right) <= TREES_FROM or min(right.sum(), (~right).sum()) < 10:
        return None
    from sklearn.ensemble import HistGradientBoostingClassifier

    trees = HistGradientBoostingClassifier(
        max_iter=60,
        learning_rate=0.12,
        max_leaf_nodes=6,
        min_samples_leaf=10,
        l2_regularization=3.0,
        max_features=0.5,
        max_bins=32,
        early_stopping=False,
        random_state=0,
    )
    return trees.fit(values, right).decision_function


def _blend(prior: Floats, shifts: Floats, rows: Ints, right: Floats) -> Floats:
    """Each shift counts as far as it foretold verdicts that it had not seen, so a good prior is not spoilt by noise."""
    values = np.column_stack([np.full(len(rows), 2.0), 0.5 * (prior[rows] - prior[rows].mean()), shifts[rows]])
    fitted, _ = fit_logistic(values, [], prior[rows] + shifts[rows] @ FIRST_SHARES, right, penalty=3.0)
    return prior + shifts @ np.clip(FIRST_SHARES + fitted[2:], 0, 1.5)


def _calibrate(odds: Floats, rows: Ints, right: Floats, picked: Flags) -> Floats:
    """Platt's scaling on the out-of-fold odds. It keeps the order, so it cannot flatter an audit.

    Cards that were picked, not drawn, get a level of their own: the commonest words are also the least regular.
    """
    values = np.column_stack([np.ones(len(rows)), 0.5 * odds[rows], 3.0 * picked])
    (shift, stretch, _), _ = fit_logistic(values, [], odds[rows], right, penalty=10.0)
    return shift + max(1 + 0.5 * stretch, 0.1) * odds
