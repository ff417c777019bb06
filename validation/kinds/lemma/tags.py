"""The lines of a lemma card as HTML. A template's loops took a fifth of the time of a verdict."""

from collections.abc import Iterable
from html import escape

from django import template
from django.utils.safestring import SafeString
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from validation.kinds.lemma.short_card import Line

register = template.Library()


@register.filter
def traits(styled: Iterable[tuple[str, str]]) -> SafeString:
    spans = (f'<span class="{style}">{escape(trait)}</span>' for trait, style in styled)
    return SafeString(' <span aria-hidden="true">·</span> '.join(spans))


@register.filter
def card_lines(lines: Iterable[Line]) -> SafeString:
    items, interface_language = [], get_language()
    for line in lines:
        badge = f'<span class="badge accent">{escape(_("changed"))}</span> ' if line.is_changed else ""
        items.append(
            f'<li data-tag="{escape(line.tag)}">{_phrase(line.before)}<span>{_forms(line)}</span> '
            f'<span class="cell-name" lang="{interface_language}" title="{escape(line.name)}">'
            f"{badge}{escape(line.short_name)}</span></li>"
        )
    return SafeString("\n".join(items))


@register.filter
def rival_lines(lines: Iterable[Line], language: str) -> SafeString:
    items = []
    for line in lines:
        has_phrase = line.before or line.after
        name = "" if has_phrase else f' <span class="cell-name" lang="{get_language()}">{escape(line.name)}</span>'
        items.append(f'<span lang="{escape(language)}">{_phrase(line.before)}{_forms(line)}{name}</span> ')
    return SafeString("".join(items))


def _forms(line: Line) -> str:
    forms = (f"<b>{escape(stem)}{f'<mark>{escape(end)}</mark>' if end else ''}</b>" for stem, end in line.forms)
    return ", ".join(forms) + _phrase(line.after)


def _phrase(text: str) -> str:
    return f'<span class="phrase">{escape(text)}</span>'
