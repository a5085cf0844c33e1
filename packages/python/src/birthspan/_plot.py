"""Draws a result with matplotlib. The program chooses the estimates, their places and the scales."""

import math
import textwrap
from typing import Any

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

from ._child import Json
from ._errors import CallError
from ._frames import frame_of

_INK = "#333333"
_MARKERS = "os^Dv><"
_DASHES: list[Any] = [(), (4, 2), (1, 1.5), (5, 2, 1, 2), (8, 2), (2, 3), (4, 2, 1, 2, 1, 2)]
_LETTERS_ACROSS = 56


def draw(chart: Json, ax: Axes | None) -> Figure:
    panels = chart["panels"]
    if ax is not None and len(panels) > 1:
        raise CallError(f"`ax`: this plot has {len(panels)} panels.\nLeave the argument out.", "several-panels")

    axes = _new_axes(chart) if ax is None else [ax]
    points = frame_of(chart["points"])
    for number, (panel, own) in enumerate(zip(panels, axes, strict=True), start=1):
        _add_panel(own, chart, panel, points[points["panel"] == number])

    figure = axes[0].figure.figure
    assert isinstance(figure, Figure)
    return figure


def _new_axes(chart: Json) -> list[Axes]:
    panels = chart["panels"]
    abreast = min(len(panels), 2)
    rows = math.ceil(len(panels) / abreast)
    ticks = max(len(panel["positions"]["ticks"]) for panel in panels)
    height = 0.8 + 0.28 * ticks if chart["isDown"] else 3.4
    figure = plt.figure(figsize=(1.5 + 5.5 * abreast, 1.2 + rows * height), layout="constrained")

    letters = 70 * abreast
    figure.suptitle(_plain(chart["title"], letters), x=0.01, ha="left", fontsize="medium", fontweight="bold")
    if chart["key"]:
        figure.supxlabel(_plain(chart["key"], letters + 15), x=0.01, ha="left", fontsize="small")
    return [figure.add_subplot(rows, abreast, place + 1) for place in range(len(panels))]


def _add_panel(ax: Axes, chart: Json, panel: Json, points: pd.DataFrame) -> None:
    is_down = chart["isDown"]
    handles = {}
    for _, series in points.groupby("style"):
        handles[series["series"].iloc[0]] = _add_series(ax, series, is_down)

    if chart["reference"] is not None:
        (ax.axvline if is_down else ax.axhline)(chart["reference"], color=_INK, linestyle="--", linewidth=0.8)
    _add_axes(ax, chart, panel)
    ax.set_title(_plain(panel["caption"], 50), loc="left", fontsize="medium")
    named = {_plain(name, 30): handle for name, handle in handles.items() if isinstance(name, str)}
    if named:
        title = _plain(chart["legendTitle"], 30) or None
        look: Json = {"loc": "upper left", "bbox_to_anchor": (1, 1), "frameon": False, "fontsize": "small"}

        # Names are set afterwards, since matplotlib would leave out one that begins with an underscore.
        legend = ax.legend(list(named.values()), ["name"] * len(named), title=title, **look)
        for text, name in zip(legend.get_texts(), named, strict=True):
            text.set_text(name)


def _add_series(ax: Axes, series: pd.DataFrame, is_down: bool) -> Any:
    """Draws the estimates that share a colour, and gives what stands for them in the legend."""
    first = series.iloc[0]
    colour, mark, style = first["colour"], first["mark"], (first["style"] - 1) % len(_MARKERS)
    place, value, low, high = (series[name].to_numpy() for name in ("place", "value", "from", "to"))
    dashes = (0, _DASHES[style])
    if mark == "curve":
        ax.fill_between(place, low, high, color=colour, alpha=0.16, linewidth=0)
        return ax.plot(place, value, color=colour, linestyle=dashes)[0]

    has_limits = series["from"].notna().to_numpy()
    whiskers = place[has_limits], low[has_limits], high[has_limits]
    (ax.hlines if is_down else ax.vlines)(*whiskers, color=_INK if mark == "bar" else colour, linewidth=1.2)
    if mark == "bar":
        return ax.bar(place, value, width=0.9 * first["width"], color=colour, alpha=0.6)

    x, y = (value, place) if is_down else (place, value)
    look = {"color": colour, "marker": _MARKERS[style], "markersize": 5, "clip_on": False}
    line = ax.plot(x, y, linestyle=dashes if mark == "line" else "none", **look)[0]
    is_few = series["few"].to_numpy() == 1
    if is_few.any():
        ax.plot(x[is_few], y[is_few], linestyle="none", markerfacecolor="white", **look)
    return line


def _add_axes(ax: Axes, chart: Json, panel: Json) -> None:
    is_down = chart["isDown"]
    values, positions = panel["values"], panel["positions"]
    of_values, of_positions = (ax.xaxis, ax.yaxis) if is_down else (ax.yaxis, ax.xaxis)
    if chart["isLogarithmic"]:
        (ax.set_xscale if is_down else ax.set_yscale)("log")

    of_values.set_ticks(values["ticks"], values["labels"])
    of_values.set_minor_locator(NullLocator())
    of_values.set_label_text(_plain(chart["valueTitle"], 45))
    of_values.grid(color="#E3E3E3")
    of_positions.set_label_text(_plain(chart["positionTitle"], 55))
    ax.set_axisbelow(True)
    for side in ("top", "right"):
        ax.spines[side].set_visible(False)

    labels = [_plain(label, 40) for label in positions["labels"]]
    if is_down:
        of_positions.set_ticks(positions["ticks"], labels)
        ax.tick_params(axis="y", length=0)
        ax.set(xlim=(values["low"], values["high"]), ylim=(positions["high"], positions["low"]))
        for label, is_heading in zip(ax.get_yticklabels(), positions["areHeadings"], strict=True):
            label.set_fontweight("bold" if is_heading else "normal")
    else:
        step = math.ceil(sum(len(label) + 1 for label in labels) / _LETTERS_ACROSS)
        of_positions.set_ticks(positions["ticks"][::step], labels[::step])
        ax.set(xlim=(positions["low"], positions["high"]), ylim=(values["low"], values["high"]))


def _plain(text: str, width: int) -> str:
    """Text in lines, in which matplotlib will not take dollars for the ends of a formula."""
    return textwrap.fill(text, width).replace("$", r"\$")
