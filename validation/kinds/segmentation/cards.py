import json
from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext

from acquisition.engine.errors import InputError
from acquisition.engine.morphemes.affixes import load_affixes
from acquisition.engine.morphemes.proposer import is_content_word
from acquisition.engine.morphemes.segmentation import HYPH, Morph, Segmentation, notation, parse_notation, word_of
from acquisition.engine.review.contract import Json
from acquisition.kinds.segmentation.lookup import segmented
from acquisition.kinds.segmentation.models import MORPH_TYPES
from acquisition.models import Entry, Lexeme
from acquisition.packs.versions import language_of
from projects import navigation
from projects.models import Project, Role
from validation.review.lessons import Lesson
from validation.review.registry import Cards, register


class SegmentationCards(Cards):
    name = "segmentation"
    summary = gettext_lazy(
        "Say whether a word is cut into the right parts. If it is not, mend it and then accept: "
        "a click on a letter cuts or joins after it, and the arrow keys do the same."
    )
    verdicts = ("accept", "reject", "exclude")
    styles = ("css/morphs.css",)
    scripts = ("js/segmentation.js",)

    def facts(self, project: Project, entries: Sequence[Entry | Lexeme]) -> list[Json | None]:
        language = language_of(project)
        words = [language.fold(entry.lemma) for entry in entries]
        rows = segmented(project, {word for word in words if is_content_word(word, language) and " " not in word})
        return [{"morphs": rows[word].morphs, "source": rows[word].source} if word in rows else None for word in words]

    def title(self, card: Json, answer: Json | None = None) -> str:
        return "·".join(text for text, _kind in (answer or card)["morphs"])

    def detail(self, card: Json, answer: Json | None = None) -> str:
        return ", ".join(str(MORPH_TYPES[kind]) for _text, kind in (answer or card)["morphs"])

    def context(self, project: Project, card: Json) -> Json:
        """The editor guesses the type of a new morph from the listed affixes that the word holds."""
        listed = load_affixes(language_of(project)).by_type()
        affixes = {kind: [text for text in texts if text in card["word"]] for kind, texts in listed.items()}
        names = {kind: str(name) for kind, name in MORPH_TYPES.items()}
        choices = {kind: name for kind, name in names.items() if kind != HYPH}
        editor = {"morphs": card["morphs"], "affixes": affixes, "names": names}
        return {"editor": json.dumps(editor, ensure_ascii=False), "types": choices}

    def lessons(self, project: Project) -> Iterator[Lesson]:
        def card(*morphs: list[str]) -> Json:
            return {"word": "".join(text for text, _kind in morphs), "morphs": list(morphs)}

        prefix, root, suffix = pgettext("practice: prefix, root and suffix", "un break able").split()
        right = card([prefix, "PREF"], [root, "ROOT"], [suffix, "SUFF"])
        yield Lesson(right, _("The parts and their types are right. Answer with A."), "accept")
        hint = _(
            "Cut after the root “%(root)s”: press its last letter, or go there with → and cut with ↓. "
            "The rest is a suffix: choose it, and set its type with a number if need be. R starts again, and A saves."
        )
        joined = card([prefix, "PREF"], [root + suffix, "ROOT"])
        yield Lesson(joined, hint % {"root": root}, "accept", {"morphs": right["morphs"]})
        hint = _("When the cuts are wrong and you cannot mend them, answer with D.")
        yield Lesson(card([prefix + root[:1], "ROOT"], [root[1:] + suffix, "END"]), hint, "reject")
        yield Lesson(card([root[0] * 3 + root[::-1], "ROOT"]), _("This is no word at all. Answer with X."), "exclude")

    def clean_answer(self, project: Project, card: Json, answer: Json) -> Json | None:
        """`{"morphs": [["рук", "ROOT"], ["а", "END"]]}`, or `{"morphs": "рук:ROOT/а:END"}`.

        Any order of types is taken: a person may know a word with no root, which the model could not propose.
        """
        morphs = _read_morphs(answer.get("morphs"))
        if word_of(morphs) != card["word"]:
            raise InputError("morphs_must_spell", "The morphs must spell “%(word)s”.", card["word"])
        if any((text != "-") if kind == HYPH else ("-" in text) for text, kind in morphs):
            raise InputError("hyphen_morph", "A hyphen is a morph of its own, and the only one of the type HYPH.")
        pairs = [list(morph) for morph in morphs]
        return None if pairs == card["morphs"] else {"morphs": pairs}

    def meaning(self, accepted: Json) -> str:
        return notation(map(Morph._make, accepted["morphs"]))


def _read_morphs(given: object) -> Segmentation:
    pairs = [list(morph) for morph in parse_notation(given)] if isinstance(given, str) else given
    if not isinstance(pairs, list) or not all(map(_is_morph, pairs)):
        raise InputError(
            "bad_morphs", "Give “morphs” as pairs of letters and a type, one of: %(types)s.", ", ".join(MORPH_TYPES)
        )
    return tuple(map(Morph._make, pairs))


def _is_morph(pair: object) -> bool:
    match pair:
        case [str(letters), str(kind)]:
            return bool(letters) and kind in MORPH_TYPES
    return False


register(SegmentationCards())
navigation.register("morph-family", gettext_lazy("Same root"), Role.ANNOTATOR, 42, navigation.TEXTS)
navigation.register("morph-model", gettext_lazy("Morph model"), Role.LEAD, 40, navigation.SETUP)
