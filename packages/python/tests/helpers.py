"""Surveys that many tests ask, and the command line whose results they must equal."""

import csv
import functools
import io
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

import pandas as pd
import pytest

import birthspan

Opened = TypeVar("Opened")


@dataclass
class Input(Generic[Opened]):
    """What a function works on, and the word that names the same on a command line."""

    opened: Opened
    word: str


def command(*words: str) -> str:
    run = subprocess.run([birthspan.find_program(), *words], capture_output=True, check=True)
    return run.stdout.decode()


def model_file() -> str:
    path = Path(os.environ.get("BIRTHSPAN_SHARED", ""), "data", "dhs-model", "zzir.dta")
    if not path.exists():
        pytest.skip("the reference surveys are absent")
    return str(path)


@functools.cache
def example_survey() -> Input[birthspan.Survey]:
    return Input(birthspan.Survey(example=True), "--example")


@functools.cache
def model_survey() -> Input[birthspan.Survey]:
    return Input(birthspan.Survey(model_file()), model_file())


def lengths_table() -> Input[pd.DataFrame]:
    table = pd.DataFrame({"months": range(12, 48), "count": range(60, 24, -1)})
    table.to_csv("lengths.csv", index=False)
    return Input(table, "lengths.csv")


def births() -> pd.DataFrame:
    return birthspan.simulate(women=600, seed=3)


def medians(survey: birthspan.Survey, **options: Any) -> pd.DataFrame:
    return survey.lifetable(**options).query("statistic == 'median'").reset_index(drop=True)


def check_against_command(result: pd.DataFrame, *words: str) -> None:
    """Every cell must be the CSV's, to the last digit."""
    header, *rows = csv.reader(io.StringIO(command(*words, "--format", "csv")))
    assert rows
    assert list(result.columns) == header
    for name, cells in zip(header, zip(*rows, strict=True), strict=True):
        read = float if pd.api.types.is_numeric_dtype(result[name]) else str
        own = [None if pd.isna(value) else value for value in result[name]]
        assert own == [read(cell) if cell else None for cell in cells], name
