from validation.review.registry import Cards, register


class LoanwordCards(Cards):
    name = "loanword"
    summary = "Say whether a word was borrowed from another language."

    def title(self, card, answer=None):
        return card["word"]


register(LoanwordCards())
