"""Word forms as HTML. A verb has a hundred, which is too many for a template's loops on the review path."""

from collections.abc import Iterable
from html import escape

from django import template
from django.utils.safestring import SafeString

from acquisition.wording.tables import Form, Section

register = template.Library()


@register.filter
def marked(forms: Iterable[Form]) -> SafeString:
    """With commas between them. Those that the corpus has are marked, and show their counts."""
    return SafeString(", ".join(map(_marked, forms)))


@register.filter
def form_tables(sections: Iterable[Section], language: str) -> SafeString:
    return SafeString("\n".join(_table(section, f'<td lang="{escape(language)}">') for section in sections))


def _table(section: Section, cell_start: str) -> str:
    parts = [f"<caption>{escape(section.title)}</caption>" if section.title else ""]
    has_row_names = len(section.rows) > 1 or any(name for name, _cells in section.rows)
    if len(section.columns) > 1 or any(section.columns):
        columns = "".join(_heading(name, "col") for name in section.columns)
        parts.append(f"<thead><tr>{'<td></td>' * has_row_names}{columns}</tr></thead>")
    parts.append("<tbody>")
    for name, cells in section.rows:
        row = "".join([f"{cell_start}{', '.join(map(_marked, forms))}</td>" for forms in cells])
        parts.append(f"<tr>{_heading(name, 'row') * has_row_names}{row}</tr>")
    return "\n".join(["<table>", *parts, "</tbody></table>"])


def _heading(name: str, scope: str) -> str:
    return f'<th scope="{scope}">{escape(name)}</th>' if name else "<td></td>"


def _marked(form: Form) -> str:
    text = escape(form.text)
    return f'<span class="seen"><mark>{text}</mark><sub>{int(form.count)}</sub></span>' if form.count else text
