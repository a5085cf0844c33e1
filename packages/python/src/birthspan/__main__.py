"""Runs the command line: ``python -m birthspan report --example``."""

import os
import signal
import subprocess
import sys

from ._errors import ProgramError
from ._program import find_program


def main() -> int:
    try:
        command = [str(find_program()), *sys.argv[1:]]
    except ProgramError as failure:
        print(failure, file=sys.stderr)
        return 1

    if os.name != "nt":
        os.execv(command[0], command)

    # Windows cannot replace a process, and sends Ctrl-C to the program too.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
