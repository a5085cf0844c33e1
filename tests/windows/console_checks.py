"""The console's code page, and Ctrl-C."""

import os
import signal
import time
from contextlib import suppress
from pathlib import Path

from console import Console, console_of
from programs import PATIENCE, batch

# Wine's chcp gives only the keyboard's code page. With both its streams redirected, the program leaves the console
# as it is, so the bytes of é that it sends there show which code page the screen has.
PROBE = "birthspan extract probe.csv --output CON >out 2>errors"


def then_probe(folder: Path, command: str) -> list[str]:
    (folder / "probe.csv").write_text("a,b\n[é],1\n", encoding="utf-8")
    return batch(folder, command, PROBE)


def assert_usual_code_page(console: Console) -> None:
    assert console.wait_for(r"\[.+\],1") == "[é],1".encode().decode("cp437")


def process_writing(draft: Path) -> int:
    """The program that was started in the draft's folder. It is cmd.exe's child, so its number must be looked up."""
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if (process / "cwd").readlink() == draft.parent and b"simulate" in (process / "cmdline").read_bytes():
                return int(process.name)
    raise AssertionError("the program has already ended")


def first_draft(folder: Path) -> Path:
    deadline = time.monotonic() + PATIENCE
    while not (drafts := list(folder.glob("*.part"))):
        assert time.monotonic() < deadline, "no draft was begun"
        time.sleep(0.05)
    return drafts[0]


def check_accents_are_shown_and_the_code_page_is_put_back(folder: Path) -> None:
    with console_of(then_probe(folder, "birthspan inspect fécondité.dta"), folder) as console:
        console.wait_for("fécondité.dta: there is no such file")
        assert_usual_code_page(console)


def check_ctrl_c_leaves_earlier_output_and_the_code_page(folder: Path) -> None:
    (folder / "survey.csv").write_text("earlier")
    lines = then_probe(folder, "birthspan simulate --women 9000000 --output survey.csv")
    with console_of(lines, folder) as console:
        # Wine hands this to the program as Ctrl-C. The keys themselves would end Wine's cmd.exe, and its console.
        os.kill(process_writing(first_draft(folder)), signal.SIGINT)

        console.wait_for("Stopped")
        assert_usual_code_page(console)
    assert not any(folder.glob("*.part"))
    assert (folder / "survey.csv").read_text() == "earlier"
