"""The geometry of line charts. `templates/acquisition/web/line_chart.html` draws them as SVG, with no script."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from django.utils.formats import number_format

# The plot inside the template's 480 by 250 picture.
LEFT, RIGHT, TOP, BOTTOM = 58, 462, 12, 204


@dataclass(frozen=True)
class Point:
    x: float
    y: float
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Series:
    name: str
    points: Sequence[Point]


def whole(value: float) -> str:
    return number_format(round(value, 2) if value % 1 else int(value), force_grouping=True)


def share(value: float) -> str:
    return f"{whole(round(value * 100, 2))}%"


def ticks(highest: float, lowest: float = 0, whole_steps: bool = False) -> list[float]:
    """About five round values that span a range: 0 to 8,300 gives 0, 2000 ... 10000."""
    span = highest - lowest or 1
    magnitude = 10 ** math.floor(math.log10(span / 5))
    step = next(factor * magnitude for factor in (1, 2, 5, 10) if span / (factor * magnitude) <= 5)
    step = max(step, 1) if whole_steps else step
    first = math.floor(lowest / step)
    return [number * step for number in range(first, max(math.ceil(highest / step), first + 1) + 1)]


def line_chart(
    title: str, x_label: str, series: Sequence[Series], y_text: Callable[[float], str] = whole
) -> dict[str, object] | None:
    points = [point for each in series for point in each.points]
    if not points:
        return None
    heights = [value for point in points for value in (point.y, point.low, point.high) if value is not None]
    x_ticks = ticks(max(point.x for point in points), whole_steps=True)
    y_ticks = ticks(max(0, *heights), min(0, *heights), whole_steps=y_text is whole)

    # Coordinates leave here as text: a template would write 1.5 as 1,5 in most of our languages.
    def across(x: float) -> str:
        return f"{LEFT + (RIGHT - LEFT) * x / x_ticks[-1]:.1f}"

    def down(y: float) -> str:
        return f"{BOTTOM - (BOTTOM - TOP) * (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0]):.1f}"

    def drawn(each: Series) -> dict[str, object]:
        upper = [(point.x, point.y if point.high is None else point.high) for point in each.points]
        lower = [(point.x, point.y if point.low is None else point.low) for point in reversed(each.points)]
        return {
            "name": each.name,
            "line": " ".join(f"{across(point.x)},{down(point.y)}" for point in each.points),
            "band": " ".join(f"{across(x)},{down(y)}" for x, y in upper + lower) if upper != lower[::-1] else "",
            "dots": [(across(point.x), down(point.y), y_text(point.y)) for point in each.points[-40:]],
        }

    return {
        "title": title,
        "x_label": x_label,
        "series": [drawn(each) for each in series],
        "x_ticks": [(across(x), whole(x)) for x in x_ticks],
        "y_ticks": [(down(y), y_text(y)) for y in y_ticks],
    }
