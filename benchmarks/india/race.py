#!/usr/bin/python3
"""Times Birthspan beside the baselines on one survey, and prints a row of a table for each job.

The contestants take turns, so that a busy spell slows them all. Times are medians.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
BASELINES = {"pandas": [sys.executable, str(HERE / "baseline.py")], "R": ["Rscript", str(HERE / "baseline.R")]}
KILOBYTES_IN_MEGABYTE = 1024

Command = list[str]


@dataclass(frozen=True)
class Lap:
    """One run of a job."""

    seconds: float
    peak_megabytes: float


def run(command: Command, log: Path) -> Lap:
    started = time.monotonic()
    with log.open("wb") as errors, subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors) as process:
        # Only this way of waiting tells the memory of one process.
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"This failed: {' '.join(command)}\n{log.read_text(errors='replace')}")
    return Lap(time.monotonic() - started, usage.ru_maxrss / KILOBYTES_IN_MEGABYTE)


def run_all(commands: list[Command], log: Path) -> Lap:
    laps = [run(command, log) for command in commands]
    return Lap(sum(lap.seconds for lap in laps), max(lap.peak_megabytes for lap in laps))


def race(contestants: dict[str, list[Command]], runs: int, log: Path) -> dict[str, Lap]:
    """Each one's median time and highest peak."""
    rounds = [{name: run_all(commands, log) for name, commands in contestants.items()} for _ in range(runs)]
    return {
        name: Lap(
            statistics.median(laps[name].seconds for laps in rounds),
            max(laps[name].peak_megabytes for laps in rounds),
        )
        for name in contestants
    }


def print_table(results: dict[str, Lap], jobs: list[str], baselines: list[str]) -> None:
    heads = ["job", "seconds", "peak MB", *(f"times as fast as {name}" for name in baselines)]
    print(f"| {' | '.join(heads)} |")
    print(f"| --- |{' ---: |' * (len(heads) - 1)}")
    for job in [*jobs, *baselines]:
        lap = results[job]
        ratios = [f"{results[name].seconds / lap.seconds:.1f}" for name in baselines]
        print(f"| {job} | {lap.seconds:.3f} | {lap.peak_megabytes:.0f} | {' | '.join(ratios)} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("birthspan", type=Path)
    parser.add_argument("survey", help="a DHS women's file in Stata's format")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--baselines", nargs="+", choices=BASELINES, default=list(BASELINES))
    arguments = parser.parse_args()
    birthspan, survey = str(arguments.birthspan.resolve()), arguments.survey

    with tempfile.TemporaryDirectory() as scratch:
        jobs = {
            "core": [
                [birthspan, "intervals", survey, "--format", "csv"],
                [birthspan, "lifetable", survey, "--method", "kaplan-meier", "--format", "csv"],
            ],
            "report": [[birthspan, "report", survey, "--output", f"{scratch}/report"]],
        }
        baselines = {name: [[*BASELINES[name], survey]] for name in arguments.baselines}
        results = race(jobs | baselines, arguments.runs, log=Path(scratch, "errors"))
    print_table(results, list(jobs), list(baselines))


if __name__ == "__main__":
    main()
