from django import template
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

from acquisition.engine.morphemes.segmentation import Segmentation
from acquisition.kinds.segmentation.models import MORPH_TYPES

register = template.Library()


@register.filter
def marked(morphs: Segmentation) -> SafeString:
    """Each morph with the mark of its type, for use inside an element of the class `morphs`."""
    parts = ((kind, MORPH_TYPES[kind], text) for text, kind in morphs)
    return format_html_join("", '<span class="morph {}" title="{}">{}</span>', parts)
