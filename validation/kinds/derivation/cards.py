from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext

from acquisition.engine.derivation.knowledge import child_of, link_card, parent_of
from acquisition.engine.derivation.lexicon import Word
from acquisition.engine.errors import InputError
from acquisition.engine.review.contract import Json
from acquisition.kinds.derivation import nests
from acquisition.models import Entry, Lexeme
from acquisition.wording.labels import meaning_label
from projects import navigation
from projects.models import Project, Role
from validation.kinds.derivation.links import OWN_PARENT
from validation.review.lessons import Lesson
from validation.review.registry import NO_SUCH_RIVAL, Cards, register


class DerivationCards(Cards):
    name = "derivation"
    summary = gettext_lazy(
        "Say whether a word is made from another, as “teacher” is from “teach”. "
        "Pick the nearest parent, or say that the word has none."
    )
    verdicts = ("accept", "reject", "exclude")
    verdict_labels = {"exclude": gettext_lazy("No parent")}
    styles = ("css/derivation.css",)

    def facts(self, project: Project, entries: Sequence[Entry | Lexeme]) -> list[Json | None]:
        words = [Word(entry.lemma, entry.pos) for entry in entries]
        forest = (nests.all_nests(project) if words[1:] else nests.nests_around(project, words)).forest

        def nest_of(word: Word) -> Json | None:
            path, below = forest.sequence(word), [each for each, depth in forest.walk(word) if depth == 1]
            return (
                {"path": [each.lemma for each in path], "below": [each.lemma for each in below]}
                if path[1:] or below
                else None
            )

        return list(map(nest_of, words))

    def title(self, card: Json, answer: Json | None = None) -> str:
        return f"{card['child']} ← {(answer or card)['parent']}"

    def detail(self, card: Json, answer: Json | None = None) -> str:
        return meaning_label((answer or card).get("meaning", ""))

    def context(self, project: Project, card: Json) -> Json:
        child, start = card["child"], len(card.get("prefix", ""))
        end = len(child) - len(card.get("suffix", ""))
        return {"prefix": child[:start], "stem": child[start:end], "suffix": child[end:]}

    def lessons(self, project: Project) -> Iterator[Lesson]:
        noun, verb = pgettext("practice: a noun and its verb", "teacher teach").split()
        other, unrelated = pgettext("practice: two unrelated nouns", "car carpet").split()
        right, wrong = link_card(Word(noun, "N"), Word(verb, "V")), link_card(Word(noun, "N"), Word(unrelated, "N"))
        yield Lesson(right, _("The first word is made from the second. Answer with A."), "accept")
        hint = _("The right parent is among the others. Pick it with its number.")
        yield Lesson(wrong | {"rivals": [right]}, hint, "accept", {"rival": 1})
        yield Lesson(wrong, _("This word has a parent, but it is not offered. Answer with D."), "reject")
        hint = _("This word is not made from any other. Answer with X.")
        yield Lesson(link_card(Word(other, "N"), Word(unrelated, "N")), hint, "exclude")

    def clean_answer(self, project: Project, card: Json, answer: Json) -> Json | None:
        """`{"rival": 1}` picks the first rival, and `{"parent": "led", "parent_pos": "N"}` any word."""
        rivals = card.get("rivals", ())
        if "rival" in answer:
            number = answer["rival"]
            if type(number) is not int or not 1 <= number <= len(rivals):
                raise InputError(NO_SUCH_RIVAL)
            return rivals[number - 1]
        parent = one_word(project, answer.get("parent"), answer.get("parent_pos", ""))
        if parent == child_of(card):
            raise InputError(OWN_PARENT)
        if parent == parent_of(card):
            return None
        return next((rival for rival in rivals if parent_of(rival) == parent), link_card(child_of(card), parent))

    def meaning(self, accepted: Json) -> str:
        return repr(parent_of(accepted))

    def example_words(self, card: Json, words: Sequence[str]) -> Sequence[str]:
        return words[:2]


def one_word(project: Project, text: object, pos: object = "") -> Word:
    if not isinstance(text, str) or not isinstance(pos, str) or not text.strip():
        raise InputError("word_needed", "Name a word of the lexicon.")
    words = nests.words_called(project, text, pos)
    if not words:
        raise InputError("no_such_word", "The lexicon has no word “%(word)s”.", text[:100])
    if len(words) > 1:
        choices = ", ".join(f"{lemma} ({its_pos})" for lemma, its_pos in words)
        raise InputError("ambiguous_word", "Give the lemma and its part of speech: %(words)s.", choices)
    return words[0]


register(DerivationCards())
navigation.register("nests", gettext_lazy("Nests"), Role.ANNOTATOR, 40, navigation.LEXICON)
navigation.register("patterns", gettext_lazy("Patterns"), Role.LEAD, 41, navigation.LEXICON)
