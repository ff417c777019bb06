"""Is a word borrowed? One with the letter ф nearly always is."""

import numpy as np

from acquisition.engine.review.planner import plan_review
from acquisition.engine.review.pool import Pool
from acquisition.runs.registry import Kind, register


class LoanwordKind(Kind):
    name = "loanword"
    label = "Loanwords"
    order = 50
    learns_from = ("lemma",)

    def propose(self, context):
        words = [word for word in context.counts.words if "ф" in word]
        pool = Pool(words, prior=np.full(len(words), 0.9))
        plan = plan_review(pool, context.judged(self.name), context.review_settings(self.name))
        return plan.ranking(lambda row: ({"word": words[row]}, [words[row]]))


register(LoanwordKind())
