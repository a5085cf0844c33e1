"""Run the checks of this folder, or those named, each in an empty folder. .ci/windows prepares what they need."""

import sys
import tempfile
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import console_checks
import file_checks
import golden_checks
import server_checks
import shell_checks
from programs import SkippedError, WineDiedError

MODULES = [golden_checks, shell_checks, console_checks, server_checks, file_checks]


def run_in_empty_folder(check: Callable[[Path], None]) -> None:
    with tempfile.TemporaryDirectory(prefix="Enquête de fécondité ") as folder:
        check(Path(folder))


def outcome_of(check: Callable[[Path], None]) -> tuple[str, str]:
    """What became of a check, and the lines that say so. It has a second try only if Wine itself died."""
    name = check.__name__.removeprefix("check_").replace("_", " ")
    said = ""
    try:
        try:
            run_in_empty_folder(check)
        except WineDiedError as death:
            said = f"repeated {name}: {death}\n"
            run_in_empty_folder(check)
    except SkippedError as reason:
        return "skipped", f"skipped {name}: {reason}\n"
    except Exception:  # noqa: BLE001 - whatever goes wrong, it is one failure, and the rest go on
        return "failed", f"{said}FAILED  {name}\n{traceback.format_exc(limit=-3)[-2000:]}"
    return "passed", said


def main(wanted: list[str]) -> int:
    checks = {name: check for module in MODULES for name, check in vars(module).items() if name.startswith("check_")}
    chosen = [checks[f"check_{name}"] for name in wanted] or list(checks.values())
    with ThreadPoolExecutor(2) as pool:
        outcomes, lines = zip(*pool.map(outcome_of, chosen), strict=True)
    print("".join(lines), end="")
    print(f"{outcomes.count('passed')} passed, {outcomes.count('failed')} failed")
    return 1 if "failed" in outcomes else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
