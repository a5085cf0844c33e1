"""The console's code page, and Ctrl-C."""

import os
import signal
import time
from contextlib import suppress
from pathlib import Path

from console import console_of
from programs import PATIENCE, batch, names_in

CODE_PAGE = r"(?<=code page: )\d+(?=\D)"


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
    with console_of(batch(folder, "chcp", "birthspan inspect fécondité.dta", "chcp"), folder) as console:
        before = console.wait_for(CODE_PAGE)
        console.wait_for("fécondité.dta: there is no such file")
        assert console.wait_for(CODE_PAGE) == before != "65001"


def check_ctrl_c_leaves_earlier_output_and_the_code_page(folder: Path) -> None:
    (folder / "survey.csv").write_text("earlier")
    lines = batch(folder, "chcp", "birthspan simulate --women 9000000 --output survey.csv", "chcp")
    with console_of(lines, folder) as console:
        before = console.wait_for(CODE_PAGE)

        # Wine hands this to the program as Ctrl-C. The keys themselves would end Wine's cmd.exe, and its console.
        os.kill(process_writing(first_draft(folder)), signal.SIGINT)

        console.wait_for("Stopped")
        assert console.wait_for(CODE_PAGE) == before != "65001"
    assert names_in(folder) == ["lines.bat", "survey.csv"]
    assert (folder / "survey.csv").read_text() == "earlier"
