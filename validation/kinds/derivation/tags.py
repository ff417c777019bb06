from urllib.parse import urlencode

from django import template
from django.urls import reverse
from django.utils.translation import pgettext_lazy

from acquisition.engine.derivation.lexicon import Word
from acquisition.wording.tables import GENDERS, PARTS_OF_SPEECH
from projects.models import Project

register = template.Library()
ANIMACY = {"ANIM": pgettext_lazy("grammar", "animate"), "INAN": pgettext_lazy("grammar", "inanimate")}


@register.simple_tag
def nest_url(project: Project, word: Word) -> str:
    return f"{reverse('nests', args=[project.slug])}?{urlencode({'word': word.lemma, 'pos': word.pos})}"


@register.filter
def in_words(tag: str) -> str:
    """`N;FEM` as `noun, feminine`."""
    names = PARTS_OF_SPEECH | GENDERS | ANIMACY
    return ", ".join(str(names[feature]).lower() if feature in names else feature for feature in tag.split(";"))
