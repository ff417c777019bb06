from dataclasses import replace
from typing import Any

from django import template
from django.template.defaultfilters import floatformat

from acquisition.engine.review.contract import Json
from validation.quality.tables import Table

register = template.Library()

WIDEST_INTERVAL = 0.25
"""An estimate from a handful of cards misleads more than it tells, so pages leave it out."""


@register.inclusion_tag("validation/quality/figures_table.html", takes_context=True)
def figures_table(context: template.Context, table: Table) -> dict[str, Any]:
    table = replace(table, columns=[each for each in table.columns if each.is_shown])
    longest = {each.key: max(row[each.key] for row in table.rows) for each in table.columns if each.style == "bar"}
    rows = [
        [
            {"style": each.style, "label": each.label, "value": row[each.key], "longest": longest.get(each.key)}
            for each in table.columns
        ]
        for row in table.rows
    ]
    return {"table": table, "rows": rows, "request": context["request"], "kind": context["kind"]}


@register.inclusion_tag("validation/quality/estimate_cells.html")
def estimate_cells(estimate: Json | None) -> dict[str, Any]:
    """Two cells: a share with its interval in words, and the same drawn on a scale from 0 to 100%."""
    if not is_telling(estimate):
        return {"is_too_wide": bool(estimate)}
    places = {end: f"{100 * estimate[end]:.1f}%" for end in ("value", "low", "high") if estimate}
    return {"estimate": estimate, "at": places}


@register.filter
def is_telling(estimate: Json | None) -> bool:
    return estimate is not None and estimate["high"] - estimate["low"] <= WIDEST_INTERVAL


@register.filter
def rounded(value: float) -> str:
    return floatformat(value, "-1g" if abs(value) < 100 else "0g")
