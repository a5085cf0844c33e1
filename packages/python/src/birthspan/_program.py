"""Finds the program, and checks that it is the one for this package."""

import os
import shutil
from pathlib import Path

from ._child import Child, Json
from ._errors import BirthspanError, ProgramError
from ._version import VERSION

PATIENCE_IN_SECONDS = 30.0


def _release(version: str) -> str:
    return ".".join(version.split(".")[:2])


_HOW_TO_GET = (
    "Install the wheel of birthspan for this system, which holds the program. "
    f"Or download Birthspan {_release(VERSION)}, and give its path in the environment variable BIRTHSPAN."
)


def find_program() -> Path:
    """The program that does the work: the file that ``BIRTHSPAN`` names, the wheel's own, or one on the PATH."""
    if named := os.environ.get("BIRTHSPAN"):
        if not Path(named).expanduser().is_file():
            raise ProgramError(f"BIRTHSPAN is {named}, and there is no such file.\n{_HOW_TO_GET}", "no-program")
        return Path(named).expanduser().absolute()

    own = Path(__file__).with_name("birthspan.exe" if os.name == "nt" else "birthspan")
    if own.is_file():
        return own

    # This package's own command is a script that leads back here.
    for folder in os.get_exec_path():
        found = shutil.which("birthspan", path=folder)
        if found is not None and b"birthspan.__main__" not in _start_of(Path(found)):
            return Path(found).absolute()

    raise ProgramError(f"The program birthspan is not in this package or on the PATH.\n{_HOW_TO_GET}", "no-program")


def start_program() -> Child:
    """Starts the program, and waits for it to say what it is."""
    path = find_program()

    def unfit(cause: str) -> ProgramError:
        return ProgramError(f"{path}: {cause}\n{_HOW_TO_GET}", "wrong-program")

    try:
        child = Child(path)
    except OSError as failure:
        raise unfit(f"this file cannot be run as a program ({failure.strerror}).") from None

    try:
        version = child.ask("hello", {}, patience=PATIENCE_IN_SECONDS)["version"]
    except BirthspanError as failure:
        child.close()
        raise unfit(f"this is not Birthspan {_release(VERSION)}. {failure}") from None

    if _release(version) != _release(VERSION):
        child.close()
        raise unfit(f"this is Birthspan {version}, and the package needs {_release(VERSION)}.")
    return child


def ask_once(method: str, params: Json) -> Json:
    """One call that needs no open survey."""
    child = start_program()
    try:
        return child.ask(method, params)
    finally:
        child.close()


def _start_of(path: Path) -> bytes:
    """As much of a file as a script, or the launcher of one on Windows, can take."""
    with path.open("rb") as file:
        return file.read(1 << 19)
