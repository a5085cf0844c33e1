"""The conversation with ``birthspan serve``: a line of JSON for each call and each reply."""

import contextlib
import json
import math
import os
import queue
import subprocess
import sys
import threading
import time
import weakref
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any

from ._errors import ProgramError, error_of

PROTOCOL = 1

Json = dict[str, Any]


class Child:
    """One running program. It ends when it is closed or collected, or when Python ends."""

    def __init__(self, program: Path) -> None:
        # In a group of its own it does not get Ctrl-C, which is meant only for the call that it is working on.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        self.process = subprocess.Popen(
            [program, "serve", "--language", "python"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
            creationflags=flags,
        )
        self._parent = os.getpid()
        self._turn = threading.Lock()
        self._last_id = 0
        self._is_in_step = True
        self._replies = _lines_of(self.process.stdout)
        self._complaints = _lines_of(self.process.stderr)
        self.close = weakref.finalize(self, _end, self.process, self._parent)

    @property
    def is_ours(self) -> bool:
        """Whether it can be asked. A fork shares the pipes of its parent, and would take its replies."""
        return self.close.alive and self._parent == os.getpid()

    def ask(
        self, method: str, params: Json, column_at: Callable[[int], Json] | None = None, patience: float = math.inf
    ) -> Json:
        """Gives the result of a call. ``column_at`` gives the values of a data frame's column, if they are wanted."""
        with self._turn, _progress() as show:
            self._last_id += 1
            may_be_stale, self._is_in_step = not self._is_in_step, False
            deadline = time.monotonic() + patience
            try:
                self._send(method, params)
                reply = self._next_reply(may_be_stale, deadline)
                while "result" not in reply and "error" not in reply:
                    if "column" in reply and column_at is not None:
                        self._send("column", column_at(reply["column"]))
                    else:
                        show(reply["progress"])
                    reply = self._next_reply(may_be_stale, deadline)
            except BaseException:
                with contextlib.suppress(ProgramError):
                    self._send("cancel", {})
                raise
            self._is_in_step = True

        if "error" in reply:
            raise error_of(reply["error"])
        result: Json = reply["result"]
        return result

    def _send(self, method: str, params: Json) -> None:
        call = {"protocol": PROTOCOL, "id": self._last_id, "method": method, "params": params}
        line = json.dumps(call, allow_nan=False).encode()
        assert self.process.stdin is not None
        try:
            # The first line break ends any line that an interruption cut short.
            self.process.stdin.write(b"\n" + line + b"\n")
            self.process.stdin.flush()
        except (OSError, ValueError):
            raise self._death() from None

    def _next_reply(self, may_be_stale: bool, deadline: float) -> Json:
        """The next reply to the last call. What is left of an interrupted call's replies is passed over."""
        while time.monotonic() < deadline:
            try:
                # Windows cannot interrupt a wait that has no end.
                line = self._replies.get(timeout=0.2)
            except queue.Empty:
                continue

            if not line:
                raise self._death()
            is_refusal = not may_be_stale and line.startswith(b'{"id":null,')
            if is_refusal or line.startswith(b'{"id":%d,' % self._last_id):
                reply: Json = json.loads(line)
                return reply
            if not may_be_stale and line.strip():
                raise ProgramError(f"The program answered: {line[:100].decode(errors='replace')}", "strange-reply")

        raise ProgramError("The program did not answer in time.", "no-answer")

    def _death(self) -> ProgramError:
        said = b""
        if self.close.alive:
            self.close()
            with contextlib.suppress(queue.Empty):
                said = b"".join(iter(lambda: self._complaints.get(timeout=1), b""))

        advice = "It may have run out of memory. Close other programs, and open the survey again."
        why = said.decode(errors="replace").strip()[:2000] or advice
        return ProgramError(f"The program has ended, with exit code {self.process.returncode}.\n{why}", "program-ended")


def _lines_of(pipe: IO[bytes] | None) -> "queue.SimpleQueue[bytes]":
    """The lines of a pipe as they come, and then an empty one. An interruption can lose no part of a line."""
    lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def read() -> None:
        assert pipe is not None
        with pipe:
            for line in pipe:
                lines.put(line)
        lines.put(b"")

    threading.Thread(target=read, daemon=True).start()
    return lines


def _end(process: "subprocess.Popen[bytes]", parent: int) -> None:
    if parent != os.getpid():
        return

    assert process.stdin is not None
    with contextlib.suppress(OSError):
        process.stdin.close()
    try:
        process.wait(timeout=2)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


@contextlib.contextmanager
def _progress() -> Iterator[Callable[[Json], None]]:
    """Shows how slow work is going on one line of a terminal, and clears it afterwards."""
    shown = 0

    def write(words: str) -> None:
        nonlocal shown
        if (shown or words) and sys.stderr is not None and sys.stderr.isatty():
            print(f"\r{' ' * shown}\r{words}", end="", file=sys.stderr, flush=True)
            shown = len(words)

    def show(progress: Json) -> None:
        share = progress["share"]
        write(progress["stage"] if share is None else f"{progress['stage']}: {share:.0%}")

    try:
        yield show
    finally:
        write("")
