"""Lemma cards for the words that patterns infer."""

from collections.abc import Iterator

from acquisition.engine.derivation.inferred import inferred_cards, with_inferred
from acquisition.engine.derivation.lexicon import Word
from acquisition.engine.lemmas.hypotheses import Hypotheses
from acquisition.engine.review.contract import Ranking
from acquisition.kinds.derivation.lexemes import load_lexicon
from acquisition.kinds.derivation.patterns import patterns_of
from acquisition.runs.context import RunContext
from projects.models import Project


def entries_with(project: Project, forms: set[str]) -> Iterator[tuple[Word, set[str]]]:
    if forms:
        rows = project.entries.holding(forms).values_list("lemma", "pos", "forms")
        yield from ((Word(lemma, pos), forms.intersection(held)) for lemma, pos, held in rows.iterator(5000))


def add_inferred(context: RunContext, hypotheses: Hypotheses, ranking: Ranking) -> Ranking:
    """The lemma ranking, with cards for the inferred members that the corpus attests."""
    project = context.project
    inferring = [each for each in patterns_of(project).values() if any(member.is_inferred for member in each.members)]
    if not inferring:
        return ranking

    def explained(forms: set[str]) -> set[str]:
        return {form for _, held in entries_with(project, forms) for form in held}

    cards = inferred_cards(load_lexicon(project), inferring, hypotheses, context.standing("lemma"), explained)
    return with_inferred(ranking, cards)
