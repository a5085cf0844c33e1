"""A console of Windows, which Wine makes of a terminal."""

import os
import pty
import re
import select
import subprocess
import termios
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from programs import PATIENCE, environment


class Console:
    def __init__(self, terminal: int, process: subprocess.Popen[bytes]) -> None:
        self.terminal = terminal
        self.process = process
        self.unread = b""

    def type(self, keys: str) -> None:
        os.write(self.terminal, keys.encode())

    def wait_for_end(self) -> None:
        self.process.wait(PATIENCE)

    def wait_for(self, pattern: str) -> str:
        """The next text that matches. Wine draws a space as a move of the cursor, and so do other controls here."""
        deadline = time.monotonic() + PATIENCE
        while True:
            shown = re.sub(r"(\x1b\[[0-9;?]*[A-Za-z]| )+", " ", self.unread.decode(errors="replace"))
            if found := re.search(pattern, shown):
                self.unread = shown[found.end() :].encode()
                return found[0]
            is_ready = select.select([self.terminal], [], [], max(0, deadline - time.monotonic()))[0]
            assert is_ready, f"the console never showed {pattern}: {shown}"
            self.unread += os.read(self.terminal, 1 << 16)


@contextmanager
def console_of(words: list[str], folder: Path) -> Iterator[Console]:
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(ours, (50, 200))
    process = subprocess.Popen(
        ["setsid", "--ctty", *words], cwd=folder, env=environment(), stdin=theirs, stdout=theirs, stderr=theirs
    )
    try:
        yield Console(ours, process)
    finally:
        process.kill()
        process.wait()
        os.close(ours)
        os.close(theirs)
