"""The columns of a reply, as a data frame."""

import base64
from typing import Any

import numpy as np
import pandas as pd

from ._child import Json
from ._errors import warn_of

_MISSING_WHOLE = -(2**31)


def frame_of(columns: list[Json]) -> pd.DataFrame:
    return pd.DataFrame({column["name"]: _values_of(column) for column in columns})


def data_of(reply: Json) -> pd.DataFrame:
    """Rows of data. Their labels are where ``Survey`` looks for them, and as ``to_stata`` takes them."""
    columns = reply["columns"]
    data = frame_of(columns)
    data.attrs["variable_labels"] = {column["name"]: column["label"] for column in columns if column["label"]}
    data.attrs["value_labels"] = {
        column["name"]: dict(zip(column["codes"], column["labels"], strict=True))
        for column in columns
        if "codes" in column
    }
    data.attrs["notes"] = [note["text"] for note in reply.get("notes", [])]
    if "leftOut" in reply:
        data.attrs["left_out"] = frame_of(reply["leftOut"]).to_dict("records")
    warn_of(reply.get("notes", []))
    return data


def _values_of(column: Json) -> Any:
    raw = base64.b64decode(column["values"])
    if column["kind"] == "numbers":
        return np.frombuffer(raw, "<f8").astype("float64")

    wholes = np.frombuffer(raw, "<i4").astype("int64")
    is_missing = wholes == _MISSING_WHOLE
    if column["kind"] == "wholes":
        return np.where(is_missing, np.nan, wholes) if is_missing.any() else wholes

    places = np.where(is_missing, -1, wholes)
    if column["kind"] == "factor":
        return pd.Categorical.from_codes(places, pd.Index(column["texts"]))
    return np.array([*column["texts"], None], dtype=object)[places]
