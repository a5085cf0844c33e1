"""A data frame's columns, as the program takes them. It asks for the values of those that it needs, and no others."""

import base64
import datetime
import math
from typing import Any, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd

from ._child import Json

Column: TypeAlias = "pd.Series[Any]"

_LARGEST_EXACT_WHOLE = 2**53
_EPOCH = datetime.date(1970, 1, 1)

# By what pandas finds in a column. Numbers among texts are read as they are in a typed file.
_KINDS = {
    "boolean": "numbers",
    "integer": "numbers",
    "floating": "numbers",
    "mixed-integer-float": "numbers",
    "decimal": "numbers",
    "empty": "numbers",
    "string": "text",
    "date": "dates",
    "datetime": "dates",
    "datetime64": "dates",
}


class FrameColumns:
    """A copy of a data frame, so that the survey stays as it was opened."""

    def __init__(self, frame: pd.DataFrame) -> None:
        named = [name for name in frame.index.names if name is not None and name not in frame.columns]
        self._frame = frame.reset_index(named) if named else frame.copy()
        self._labels = dict(frame.attrs.get("variable_labels", {}))
        self._value_labels = {name: dict(labels) for name, labels in frame.attrs.get("value_labels", {}).items()}
        self._heads = [self._head_of(name, column) for name, column in self._frame.items()]

    def described(self) -> Json:
        return {"name": "data frame", "rows": len(self._frame), "columns": self._heads}

    def values_at(self, place: int) -> Json:
        column = self._frame.iloc[:, place]
        kind = self._heads[place]["kind"]
        if kind == "factor":
            return _texts(column.cat.categories, column.cat.codes.to_numpy())
        if kind == "dates":
            return {"values": _in_base64(_days_of(column), "<f8")}

        labels = self._value_labels.get(column.name, {})
        if pd.api.types.infer_dtype(column) == "boolean":
            labels = labels or {0: "False", 1: "True"}
        named = {"codes": [_text_of(code) for code in labels], "labels": [str(label) for label in labels.values()]}
        if kind == "text":
            places, distinct = pd.factorize(column)
            return _texts(distinct, places) | named
        return {"values": _in_base64(_numbers_of(column), "<f8")} | named

    def _head_of(self, name: object, column: Column) -> Json:
        label = self._labels.get(name)
        return {
            "name": str(name),
            "kind": _kind_of(column),
            "type": _type_of(column),
            "label": label if isinstance(label, str) else None,
        }


def _kind_of(column: Column) -> str:
    if isinstance(column.dtype, pd.CategoricalDtype):
        return "factor"
    if isinstance(column.dtype, pd.PeriodDtype):
        # A year or a quarter names no month.
        return "dates" if column.dtype.name in ("period[M]", "period[D]") else "unsupported"
    if str(column.dtype).lower() == "float32":
        return "singles"

    found = pd.api.types.infer_dtype(column.dropna() if column.dtype == object else column)
    if found == "integer" and _is_too_long(column.dropna()):
        return "text"
    if found.startswith("mixed") and found not in _KINDS:
        is_plain = all(isinstance(value, str | int | float) for value in column.dropna())
        return "text" if is_plain else "unsupported"
    return _KINDS.get(found, "unsupported")


def _is_too_long(wholes: Column) -> bool:
    """Whether some ids would change as floating-point numbers."""
    return len(wholes) > 0 and max(int(wholes.max()), -int(wholes.min())) > _LARGEST_EXACT_WHOLE


def _type_of(column: Column) -> str:
    if column.dtype != object:
        return str(column.dtype)
    odd = (value for value in column.dropna() if not isinstance(value, str | int | float))
    return type(next(odd, "")).__name__ if _kind_of(column) == "unsupported" else "object"


def _numbers_of(column: Column) -> npt.NDArray[np.float64]:
    is_known = column.notna().to_numpy()
    numbers = np.full(len(column), math.nan)
    numbers[is_known] = column[is_known].astype("float64").to_numpy()
    return numbers


def _days_of(column: Column) -> npt.NDArray[np.float64]:
    """Days since the start of 1970. A time belongs to the day that its own clock showed."""
    places, distinct = pd.factorize(column)
    days = [(datetime.date(when.year, when.month, when.day) - _EPOCH).days for when in distinct]
    return np.array([*days, math.nan])[places]


def _text_of(value: object) -> str:
    """A code that pandas holds as 2.0, because its column has missing values, is 2."""
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _texts(distinct: Any, places: npt.NDArray[Any]) -> Json:
    texts = [_text_of(value) for value in distinct]
    try:
        "".join(texts).encode()
    except UnicodeEncodeError:
        return {"fault": "it has text that is not valid Unicode"}
    return {"texts": texts, "values": _in_base64(places, "<i4")}


def _in_base64(values: npt.NDArray[Any], layout: str) -> str:
    return base64.b64encode(values.astype(layout).tobytes()).decode()
