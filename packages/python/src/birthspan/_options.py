"""A function's arguments, as the program takes them."""

import math
import numbers
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd

from ._child import Json
from ._errors import CallError

FilePath: TypeAlias = str | os.PathLike[str]
Value: TypeAlias = str | float
Values: TypeAlias = Value | Iterable[Value]
Pairs: TypeAlias = Values | Mapping[str, object]

_MAY_NAME_FILES = ("layout", "definitions", "scenario")


def options_in(arguments: Mapping[str, object], *others: str) -> Json:
    """The options among a function's arguments. ``class_`` stands for ``class``."""
    options: Json = {}
    for name, value in arguments.items():
        if name in _MAY_NAME_FILES and isinstance(value, str | os.PathLike):
            options[name] = [one_path(value, name)]
        elif value is not None and name not in ("self", *others):
            options[name.rstrip("_")] = items_of(value, name)
    return options


def items_of(value: object, argument: str) -> list[object]:
    """Each value, or each name with its values, as in ``{"weight": "wt"}`` or ``{"v133": [97, 98]}``."""
    if isinstance(value, Mapping):
        return [{"name": str(name), "value": _plain(values, argument)} for name, values in value.items()]

    plain = _plain(value, argument)
    return plain if isinstance(plain, list) else [plain]


def one_path(path: object, argument: str) -> str:
    if not isinstance(path, str | os.PathLike) or not os.fspath(path):
        raise CallError(f"`{argument}`: it is not one path.\nGive the name of a file or folder.", "wrong-argument")
    return str(Path(path).expanduser())


def _plain(value: object, argument: str) -> object:
    """What JSON can hold. The program refuses a missing value, and says why."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value) if math.isfinite(value) else None
    if value is None or value is pd.NA:
        return None
    if isinstance(value, Iterable) and not isinstance(value, bytes | Mapping | pd.DataFrame | set | frozenset):
        return [_plain(item, argument) for item in value]

    cause = f"`{argument}`: it is of type {type(value).__name__}."
    raise CallError(f"{cause}\nGive text or numbers, alone or in a list.", "wrong-argument")
