"""The page, however it is started, and the calls of the packages for R and Python."""

import base64
import json
import subprocess
import threading
import urllib.parse
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from console import console_of
from programs import (
    LINUX,
    PATIENCE,
    SURVEY,
    WINDOWS,
    WINE,
    assert_same_table,
    copy_survey,
    output_of,
    require_live_wine,
    windows_path,
)

ADDRESS = r"http://127\.0\.0\.1:\d+/\w+/"
REQUEST = {"version": 1, "command": "lifetable", "options": {"by": ["residence"]}}
TABLE = ["lifetable", SURVEY, "--by", "residence", "--format", "csv"]


def fetch(address: str, body: bytes | None = None) -> bytes:
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(address, body, timeout=PATIENCE) as response:
        return bytes(response.read())


def line_of(method: str, params: dict[str, Any]) -> bytes:
    return json.dumps({"protocol": 1, "id": 1, "method": method, "params": params}, ensure_ascii=False).encode() + b"\n"


def call(address: str, method: str, **params: Any) -> Any:
    reply = json.loads(fetch(f"{address}call", line_of(method, params)).splitlines()[-1])
    assert "result" in reply, reply
    return reply["result"]


@contextmanager
def started(words: list[str], folder: Path) -> Iterator[subprocess.Popen[bytes]]:
    """A program that must end well by itself. If it hangs it is ended, so that no read waits for ever."""
    pipe = subprocess.PIPE
    with subprocess.Popen([*WINDOWS, *words], cwd=folder, stdin=pipe, stdout=pipe, stderr=pipe) as process:
        watch = threading.Timer(PATIENCE, process.kill)
        watch.start()
        try:
            yield process
            status = process.wait()
            assert watch.is_alive(), "the program never ended"
            require_live_wine(status)
            assert status == 0
        finally:
            watch.cancel()
            process.kill()


@contextmanager
def page_of(words: list[str], folder: Path) -> Iterator[str]:
    with started(words, folder) as process:
        assert process.stdout
        address = process.stdout.readline().decode().strip()
        assert b"<title>Birthspan" in fetch(address)
        yield address
        call(address, "quit")


def assert_table_is_that_of_the_command(address: str, path: str, folder: Path) -> None:
    survey = call(address, "open", paths=[path])["number"]
    saved = call(address, "save", survey=survey, request=REQUEST, format="csv")
    assert_same_table(base64.b64decode(saved["bytes"]).decode(), output_of([*LINUX, *TABLE], folder))


def upload(address: str, survey: Path) -> tuple[str, Path]:
    """The path of the copy, as Windows and as Linux name it."""
    query = urllib.parse.urlencode({"batch": 1, "name": survey.name})
    path = json.loads(fetch(f"{address}upload?{query}", survey.read_bytes()))["result"]
    copy = Path(output_of([WINE, "winepath", "--unix", path], survey.parent).strip())
    assert copy.read_bytes() == survey.read_bytes()
    return path, copy


def check_the_page_opens_a_dropped_survey_and_deletes_its_copy(folder: Path) -> None:
    survey = copy_survey(folder)
    with page_of(["open", "--no-browser", "--port", "0"], folder) as address:
        path, copy = upload(address, survey)
        assert_table_is_that_of_the_command(address, path, folder)
    assert not copy.parent.parent.exists()


def check_a_file_alone_starts_the_page_which_can_list_its_folder(folder: Path) -> None:
    path = windows_path(copy_survey(folder))
    with page_of([path], folder) as address:
        assert call(address, "hello")["start"]["paths"] == [path]
        listing = call(address, "browse")
        assert [entry["path"] for entry in listing["entries"]] == [path]
        assert "C:\\" in [place["path"] for place in listing["places"]]
        assert_table_is_that_of_the_command(address, path, folder)


def check_a_console_of_its_own_starts_the_page_and_ctrl_c_deletes_copies(folder: Path) -> None:
    """A double click gives the program a console that no other program shares."""
    with console_of(WINDOWS, folder) as console:
        address = console.wait_for(ADDRESS)
        path, copy = upload(address, copy_survey(folder))
        call(address, "open", paths=[path])

        console.type("\x03")

        console.wait_for("Stopped")
        console.wait_for_end()
    assert not copy.parent.parent.exists()


def check_serve_saves_the_table_of_the_command_and_ends_with_its_input(folder: Path) -> None:
    path = windows_path(copy_survey(folder))
    with started(["serve"], folder) as process:

        def ask(method: str, **params: Any) -> Any:
            assert process.stdin and process.stdout
            process.stdin.write(line_of(method, params))
            process.stdin.flush()
            reply = next(line for line in map(json.loads, process.stdout) if "progress" not in line)
            assert "result" in reply, reply
            return reply["result"]

        survey = ask("open", paths=[path])["survey"]
        result = ask("run", survey=survey, command="lifetable", options=REQUEST["options"])
        ask("save", packed=result["packed"], output="résultat 1.csv")
        assert process.stdin
        process.stdin.close()
    assert_same_table((folder / "résultat 1.csv").read_text(encoding="utf-8"), output_of([*LINUX, *TABLE], folder))
