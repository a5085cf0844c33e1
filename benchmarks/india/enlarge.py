#!/usr/bin/python3
"""Writes many copies of the DHS model survey as one Stata file.

Each copy gets its own ids, clusters and strata, so the estimates stay those of the model survey.
With 86 copies there are 717,928 women, as in India.
"""

import argparse
import struct
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np
import numpy.typing as npt

Rows = npt.NDArray[np.uint8]

# The parts of a file of format 118, in their order. The map holds the place of each.
PARTS = [
    "header",
    "map",
    "variable_types",
    "varnames",
    "sortlist",
    "formats",
    "value_label_names",
    "variable_labels",
    "characteristics",
    "data",
    "strls",
    "value_labels",
]
BYTE_TYPE = 65530
NUMBER_TYPES = {BYTE_TYPE: "<i1", 65529: "<i2", 65528: "<i4", 65527: "<f4", 65526: "<f8"}

# What one copy adds to each column of the design. It is more than any of the model survey's own codes.
SHIFTS = {"v001": 1000, "v021": 1000, "v022": 100}

# A full recode file has most of its columns before this one.
FIRST_AFTER_FILLERS = "midx_1"


@dataclass(frozen=True)
class Column:
    """What a Stata file says of one column, in the bytes in which it says it."""

    variable_types: bytes
    varnames: bytes
    formats: bytes
    value_label_names: bytes
    variable_labels: bytes

    @property
    def name(self) -> str:
        return self.varnames.partition(b"\0")[0].decode()

    @property
    def dtype(self) -> np.dtype[np.generic]:
        code = int.from_bytes(self.variable_types, "little")
        return np.dtype(NUMBER_TYPES.get(code, f"S{code}"))


FIELD_BYTES = {"variable_types": 2, "varnames": 129, "formats": 57, "value_label_names": 129, "variable_labels": 321}


def read_parts(path: Path) -> dict[str, bytes]:
    """The content of each part, without its tags."""
    file = path.read_bytes()
    places = struct.unpack_from("<14Q", file, file.index(b"<map>") + len("<map>"))
    starts = [len("<stata_dta>"), *places[1:]]
    return {
        name: file[start + len(f"<{name}>") : end - len(f"</{name}>")]
        for name, start, end in zip(PARTS, starts, starts[1:], strict=False)
    }


def read_columns(parts: dict[str, bytes]) -> list[Column]:
    count = len(parts["variable_types"]) // FIELD_BYTES["variable_types"]
    return [
        Column(**{field: parts[field][at * size : (at + 1) * size] for field, size in FIELD_BYTES.items()})
        for at in range(count)
    ]


def filler(number: int) -> Column:
    """A column of bytes that no analysis reads."""
    fields = {
        "variable_types": BYTE_TYPE.to_bytes(2, "little"),
        "varnames": f"s{number}".encode(),
        "formats": b"%8.0g",
    }
    return Column(**{field: fields.get(field, b"").ljust(size, b"\0") for field, size in FIELD_BYTES.items()})


def widen(columns: list[Column], rows: Rows, width: int) -> tuple[list[Column], Rows]:
    """Adds fillers until there are so many columns."""
    fillers = [filler(number) for number in range(width - len(columns))]
    place = [column.name for column in columns].index(FIRST_AFTER_FILLERS)
    offset = sum(column.dtype.itemsize for column in columns[:place])
    values = np.tile((np.arange(len(fillers)) % 7).astype(np.uint8), (len(rows), 1))
    return columns[:place] + fillers + columns[place:], np.hstack([rows[:, :offset], values, rows[:, offset:]])


def with_count(header: bytes, tag: bytes, count: bytes) -> bytes:
    start = header.index(tag) + len(tag)
    return header[:start] + count + header[start + len(count) :]


def write_copies(output: BinaryIO, columns: list[Column], rows: Rows, copies: int) -> None:
    row_type = np.dtype([(column.name, column.dtype) for column in columns])
    women = np.frombuffer(bytearray(rows.tobytes()), dtype=row_type)
    for copy in range(copies):
        ids = np.arange(copy * len(women), (copy + 1) * len(women))
        women["caseid"] = np.char.rjust(ids.astype(bytes), row_type["caseid"].itemsize)
        output.write(women.tobytes())
        for name, shift in SHIFTS.items():
            women[name] += shift


def enlarge(source: Path, target: Path, copies: int, width: int) -> None:
    parts = read_parts(source)
    columns = read_columns(parts)
    row_bytes = sum(column.dtype.itemsize for column in columns)
    columns, rows = widen(columns, np.frombuffer(parts["data"], np.uint8).reshape(-1, row_bytes), width)

    for field in FIELD_BYTES:
        parts[field] = b"".join(getattr(column, field) for column in columns)
    parts["sortlist"] = bytes(2 * (len(columns) + 1))
    parts["characteristics"] = b""
    parts["header"] = with_count(parts["header"], b"<K>", len(columns).to_bytes(2, "little"))
    parts["header"] = with_count(parts["header"], b"<N>", (copies * len(rows)).to_bytes(8, "little"))

    with target.open("wb") as output:
        output.write(b"<stata_dta>")
        places = {}
        for name in PARTS:
            places[name] = output.tell()
            output.write(f"<{name}>".encode())
            if name == "data":
                write_copies(output, columns, rows, copies)
            else:
                output.write(parts[name])
            output.write(f"</{name}>".encode())
        last_tag = output.tell()
        output.write(b"</stata_dta>")

        # The places of the parts are known only now.
        file_map = struct.pack("<14Q", 0, *(places[name] for name in PARTS[1:]), last_tag, output.tell())
        output.seek(places["map"] + len("<map>"))
        output.write(file_map)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="the model survey, zzir.dta, in Stata's format 118")
    parser.add_argument("target", type=Path)
    parser.add_argument("--copies", type=int, default=86)
    parser.add_argument("--columns", type=int, default=0, help="widen the file to so many columns; a full one has 4275")
    arguments = parser.parse_args()
    enlarge(arguments.source, arguments.target, arguments.copies, arguments.columns)


if __name__ == "__main__":
    main()
