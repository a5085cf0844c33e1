"""Results: data frames that carry their methods, notes and counts left out."""

import html
from typing import TYPE_CHECKING, Any

import pandas as pd

from ._child import Json
from ._errors import CallError, warn_of
from ._frames import frame_of
from ._options import FilePath, one_path, options_in
from ._program import ask_once

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


class Summary(str):
    """Text that shows itself as it is printed."""

    def __repr__(self) -> str:
        return str(self)


class Result(pd.DataFrame):
    """A data frame with a row for each estimate.

    Its first columns say which group the row is for. They are categories in the order of the groups, and ``"all"``
    is the whole of a variable. A variable with value labels has a second column, whose name ends in ``_label``.
    Then come ``statistic``, ``estimate``, ``se``, ``lower``, ``upper``, ``n``, ``weighted_n`` and ``status``.
    Where ``status`` is neither ``"ok"`` nor ``"few"``, there is no estimate.

    A result can be plotted, saved and pickled after its survey is closed. Any part of it is an ordinary data frame.
    """

    _metadata = ["_reply"]  # noqa: RUF012
    _reply: Json

    @property
    def title(self) -> str:
        """What is measured."""
        return str(self._reply["title"])

    @property
    def methods(self) -> str:
        """How the figures were made, in sentences that can go into a paper."""
        return str(self._reply["methods"])

    @property
    def notes(self) -> list[str]:
        """The warnings that came with the result."""
        return [note["text"] for note in self._reply["notes"]]

    @property
    def left_out(self) -> pd.DataFrame:
        """The records left out, by reason."""
        return frame_of(self._reply["leftOut"])

    def summary(self, *, all: bool = False, width: int = 100) -> Summary:
        """The table as a journal would print it. ``all`` shows rarely used statistics too."""
        options = options_in({"all": all, "width": width})
        return Summary(ask_once("text", {"packed": self._packed(), "options": options})["text"])

    def save(self, output: FilePath, *, all: bool = False) -> None:
        """Writes the table or its plot to a file. A file of the survey is never replaced.

        The name ends in .docx, .xlsx, .csv, .json, .html, .md, .tex or .txt for the table, or in .svg or .pdf for
        the plot. ``all`` shows rarely used statistics too; CSV and JSON always have them.
        """
        params = {"packed": self._packed(), "output": one_path(output, "output"), "options": options_in({"all": all})}
        warn_of(ask_once("save", params)["notes"])

    def plot(self, ax: "Axes | None" = None) -> "Figure":  # type: ignore[override]
        """Draws the result with matplotlib. A plot of one panel can be drawn on your own ``ax``."""
        try:
            from ._plot import draw
        except ModuleNotFoundError as failure:
            remedy = 'Install it, or write the plot to a file: result.save("plot.svg").'
            raise ModuleNotFoundError(f"plot() needs matplotlib.\n{remedy}", name=failure.name) from None

        return draw(ask_once("chart", {"packed": self._packed()}), ax)

    def __repr__(self) -> str:
        rows = repr(pd.DataFrame(self))
        return f"{self.title}\n\n{rows}" if self._is_whole() else rows

    def _repr_html_(self) -> str | None:
        frame: Any = pd.DataFrame(self)
        rows: str | None = frame._repr_html_()
        return f"<p><b>{html.escape(self.title)}</b></p>{rows}" if rows and self._is_whole() else rows

    @property
    def _constructor(self) -> type[pd.DataFrame]:
        return pd.DataFrame

    def _is_whole(self) -> bool:
        made = frame_of(self._reply["columns"])
        return all(name in self.columns and made[name].equals(self[name]) for name in made.columns)

    def _packed(self) -> str:
        if not self._is_whole():
            raise CallError(
                "This result has been changed since it was made.\n"
                "Run its analysis again. To leave out some groups, use `where` or `orders` there.",
                "not-a-result",
            )
        return str(self._reply["packed"])


def result_of(reply: Json) -> Result:
    result = Result(frame_of(reply["columns"]))
    result._reply = reply
    warn_of(reply["notes"])
    return result
