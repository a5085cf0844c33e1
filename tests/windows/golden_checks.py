"""A sample of the golden cases, which are kept with the reference surveys."""

import os
import re
import shlex
import sys
from pathlib import Path

from programs import SHARED, WINDOWS, SkippedError, finish, require_live_wine

# One case in so many is run. All of them take some minutes under Wine.
STEP = 8


def sample_of(cases: str) -> str:
    """The text of a file of cases, with only some of its calls. Its tolerances and inputs all stay."""
    parts = re.split(r"^(\$ .*\n(?:(?![$@] |# (?:se-)?tolerance:).+\n?)*)", cases, flags=re.MULTILINE)
    calls = range(1, len(parts), 2)
    return "".join(part for place, part in enumerate(parts) if place not in calls or place in calls[::STEP])


def with_usual_tmpdir() -> list[str]:
    """Debian's Wine looks for its server in TMPDIR, and would start another, which may quit as a case begins."""
    usual = os.environ.get("TMPDIR")
    return ["env", "--unset=TMPDIR", *([f"TMPDIR={usual}"] if usual else []), *WINDOWS]


def run_sample(folder: Path, pattern: str) -> None:
    if not (SHARED / "data").is_dir():
        raise SkippedError("the reference surveys are absent")
    samples = []
    for cases in sorted((SHARED / "cases").glob(pattern)):
        samples.append(folder / cases.name)
        samples[-1].write_text(sample_of(cases.read_text(encoding="utf-8")), encoding="utf-8")

    # The cases name their surveys from the current folder, which a link gives a name with spaces and accents.
    for part in SHARED.iterdir():
        (folder / part.name).symlink_to(part)
    program = folder / "birthspan"
    program.write_text(f'#!/bin/sh\ncd {shlex.quote(str(folder))} && exec {shlex.join(with_usual_tmpdir())} "$@"\n')
    program.chmod(0o755)
    words = [sys.executable, str(SHARED / "tools/check-cases"), str(program), *map(str, samples)]
    done = finish(words, folder, TMPDIR=str(folder))
    said = done.stdout.decode() + done.stderr.decode()
    signalled = re.findall(r"\bexit (-\d+):", said)
    if signalled and f" passed, {len(signalled)} failed" in said:
        # No case gave a wrong answer.
        require_live_wine(int(signalled[0]))
    assert done.returncode == 0, said


def check_golden_cases(folder: Path) -> None:
    run_sample(folder, "*.case")


def check_golden_cases_of_later_work(folder: Path) -> None:
    run_sample(folder, "new/*.case")
