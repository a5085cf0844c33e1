"""An open survey, and what the functions of ``_commands`` do."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn, TypeAlias, TypeVar

import pandas as pd

from ._child import Json
from ._columns import FrameColumns
from ._errors import CallError, ProgramError, warn_of
from ._frames import data_of, frame_of
from ._options import FilePath, items_of, one_path, options_in
from ._program import ask_once, start_program
from ._result import Result, result_of

Source: TypeAlias = FilePath | Iterable[FilePath] | pd.DataFrame
Frequencies: TypeAlias = FilePath | pd.DataFrame
Arguments: TypeAlias = Mapping[str, object]
AnySurvey = TypeVar("AnySurvey", bound="OpenSurvey")


@dataclass(frozen=True, repr=False)
class Report:
    """A report that has been written: the path of its page, and its findings."""

    page: Path
    findings: list[str]

    def __repr__(self) -> str:
        return "\n".join([*(f"- {finding}" for finding in self.findings), "", f"The report is {self.page}"])


class OpenSurvey:
    """What ``Survey`` has beside its analyses."""

    def _open(self, source: Source | None, arguments: Arguments) -> None:
        params: Json = {"options": options_in(arguments, "source")}
        self._column_at: Callable[[int], Json] | None = None
        if isinstance(source, pd.DataFrame):
            columns = FrameColumns(source)
            params["frame"] = columns.described()
            self._column_at = columns.values_at
        elif isinstance(source, str | os.PathLike):
            params["paths"] = [one_path(source, "source")]
        elif isinstance(source, Iterable) and not isinstance(source, Mapping):
            params["paths"] = [one_path(path, "source") for path in source]
        elif source is not None:
            cause = f"`source`: it is of type {type(source).__name__}."
            raise CallError(f"{cause}\nGive some paths, or a pandas DataFrame.", "wrong-argument")

        self._child = start_program()
        try:
            self._opened = self._child.ask("open", params, self._column_at)
        except BaseException:
            self.close()
            raise
        warn_of(self._opened["notes"])

    @property
    def variables(self) -> pd.DataFrame:
        """Every name that an analysis can use, with its label, and whether it is a column or is derived."""
        return frame_of(self._ask("variables")["columns"])

    def close(self) -> None:
        """Frees the survey's memory at once. Its results can still be used."""
        self._child.close()

    def __enter__(self: AnySurvey) -> AnySurvey:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return "\n  ".join(["An open survey" if self._child.is_ours else "A closed survey", *self._opened["lines"]])

    def __reduce__(self) -> NoReturn:
        raise TypeError("An open survey cannot be copied or pickled. Open it in each process, and pass its results.")

    def _ask(self, method: str, **params: object) -> Json:
        if not self._child.is_ours:
            cause = "This survey has been closed, or was opened in another process."
            raise ProgramError(f"{cause}\nOpen it again with birthspan.Survey().", "survey-closed")
        return self._child.ask(method, {"survey": self._opened["survey"], **params}, self._column_at)

    def _run_table(self, command: str, arguments: Arguments) -> Result:
        return result_of(self._ask("run", command=command, options=options_in(arguments)))

    def _run_export(self, arguments: Arguments) -> pd.DataFrame:
        return data_of(self._ask("export", options=options_in(arguments)))

    def _run_report(self, output: FilePath, arguments: Arguments) -> Report:
        # The program keeps the working folder that it began with.
        folder = Path(one_path(output, "output")).absolute()
        reply = self._ask("report", output=str(folder), options=options_in(arguments, "output"))
        warn_of(reply["notes"])
        return Report(folder / "index.html", reply["findings"])


def run_formula(command: str, arguments: Arguments, frequencies: Frequencies | None = None) -> Result:
    params: Json = {"command": command, "options": options_in(arguments, "frequencies")}
    if isinstance(frequencies, pd.DataFrame):
        columns = {str(name).lower(): column for name, column in frequencies.items()}
        wanted = [name for name in ("months", "years", "count") if name in columns]
        params["frequencies"] = {name: items_of(columns[name], name) for name in wanted}
    elif frequencies is not None:
        params["file"] = one_path(frequencies, "frequencies")
    return result_of(ask_once("calculate", params))


def run_simulate(arguments: Arguments) -> pd.DataFrame:
    return data_of(ask_once("simulate", {"options": options_in(arguments)}))


def run_truth(arguments: Arguments) -> Result:
    return result_of(ask_once("truth", {"options": options_in(arguments)}))


def run_extract(file: FilePath, arguments: Arguments) -> pd.DataFrame:
    return data_of(ask_once("extract", {"file": one_path(file, "file"), "options": options_in(arguments, "file")}))
