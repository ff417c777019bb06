"""Word forms as HTML. A verb has a hundred, which is too many for a template's loops on the review path."""

from collections.abc import Iterable
from html import escape

from django import template
from django.utils.safestring import SafeString

from acquisition.wording.tables import Form

register = template.Library()


@register.filter
def marked(forms: Iterable[Form]) -> SafeString:
    """With commas between them. Those that the corpus has are marked, and show their counts."""
    return SafeString(", ".join(map(_marked, forms)))


@register.filter
def form_cells(cells: Iterable[Iterable[Form]], language: str) -> SafeString:
    return SafeString("".join(f'<td lang="{escape(language)}">{marked(forms)}</td>' for forms in cells))


def _marked(form: Form) -> str:
    text = escape(form.text)
    return f'<span class="seen"><mark>{text}</mark><sub>{int(form.count)}</sub></span>' if form.count else text
