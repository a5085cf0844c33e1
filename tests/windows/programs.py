"""The two builds of the program, and what all the checks of them share."""

import csv
import io
import math
import os
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = Path(os.environ["BIRTHSPAN_SHARED"])
EXE = Path(os.environ["WINDOWS_PROGRAM"])
WINE = "wine64"
WINDOWS = [WINE, str(EXE)]
LINUX = [os.environ["LINUX_PROGRAM"]]
SURVEY = "Côte d'Ivoire 2012.csv"
PATIENCE = 180


class SkippedError(Exception):
    """Something that a check needs is not on this computer."""


class WineDiedError(Exception):
    """A signal of Linux ended Wine. A program for Windows that crashes has an exit code instead.

    Wine 8 now and then ends so as a program with several threads quits, even a few lines of C that do nothing else.
    """


def require_live_wine(status: int) -> None:
    if status < 0:
        raise WineDiedError(f"signal {-status} ended Wine")


def windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


def copy_survey(folder: Path, name: str = SURVEY) -> Path:
    return Path(shutil.copy(ROOT / "tests/Birthspan.Tests/Reference/survey.csv", folder / name))


def environment(**variables: str) -> dict[str, str]:
    """Wine adds WINEPATH to the path of Windows, so cmd.exe finds the program there."""
    return {**os.environ, "WINEPATH": windows_path(EXE.parent), **variables}


def finish(words: Sequence[str], folder: Path, typed: str = "", **variables: str) -> subprocess.CompletedProcess[bytes]:
    done = subprocess.run(
        words,
        cwd=folder,
        env=environment(**variables),
        input=typed.encode(),
        capture_output=True,
        timeout=PATIENCE,
        start_new_session=True,
        check=False,
    )
    if words[0] == WINE:
        require_live_wine(done.returncode)
    return done


def output_of(words: Sequence[str], folder: Path, typed: str = "", **variables: str) -> str:
    done = finish(words, folder, typed, **variables)
    assert done.returncode == 0, (words, done.returncode, done.stderr.decode(errors="replace"))
    return done.stdout.decode()


def refusal_of(words: Sequence[str], folder: Path) -> str:
    done = finish(words, folder)
    assert done.returncode in (1, 2), (words, done.returncode, done.stderr)
    return done.stderr.decode()


def batch(folder: Path, *lines: str) -> list[str]:
    """The command that has cmd.exe run some lines. It reads them in the console's usual code page."""
    (folder / "lines.bat").write_text("\n".join(["@echo off", *lines, ""]), encoding="cp437", newline="\r\n")
    return [WINE, "cmd", "/c", "lines.bat"]


def names_in(folder: Path) -> list[str]:
    return sorted(path.name for path in folder.iterdir())


def assert_same_table(actual: str, expected: str) -> None:
    """Each system has its own logarithm and exponential, so the last digits may differ."""
    rows, expected_rows = (list(csv.reader(io.StringIO(text))) for text in (actual, expected))
    assert len(rows) == len(expected_rows) > 1, (actual, expected)
    for row, expected_row in zip(rows, expected_rows, strict=True):
        for cell, wanted in zip(row, expected_row, strict=True):
            assert cell == wanted or math.isclose(float(cell), float(wanted), rel_tol=1e-10), (row, expected_row)
