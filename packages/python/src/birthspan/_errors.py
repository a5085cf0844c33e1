"""Errors and warnings. Each has an id, so that no caller has to read its words."""

import inspect
import warnings
from collections.abc import Iterable, Mapping


class BirthspanError(Exception):
    """An analysis could not be done. Its ``id`` stays the same when its words change."""

    def __init__(self, message: str, id: str = "") -> None:
        super().__init__(message)
        self.id = id


class CallError(BirthspanError, ValueError):
    """An argument is missing or wrong."""


class DataError(BirthspanError):
    """The survey cannot give the result, or a file cannot be read or written."""


class ProgramError(BirthspanError):
    """The program is missing, is of another release, or has ended."""


class BirthspanWarning(UserWarning):
    """What you must know before you use a result. Its ``id`` stays the same when its words change."""

    def __init__(self, message: str, id: str = "") -> None:
        super().__init__(message)
        self.id = id


def error_of(reply: Mapping[str, str]) -> BirthspanError:
    kinds: dict[str, type[BirthspanError]] = {"call": CallError, "data": DataError}
    return kinds.get(reply["kind"], ProgramError)(reply["message"], reply["id"])


def warn_of(notes: Iterable[Mapping[str, str]]) -> None:
    """Warns at the user's own line."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back

    for note in notes:
        warnings.warn(BirthspanWarning(note["text"], note["id"]), stacklevel=level)
