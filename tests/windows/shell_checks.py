"""The commands that Birthspan and its manual print, as each shell reads them."""

import html
import os
import re
import shlex
import shutil
from collections.abc import Callable
from pathlib import Path

from programs import (
    LINUX,
    ROOT,
    SURVEY,
    SkippedError,
    assert_same_table,
    batch,
    copy_survey,
    output_of,
    refusal_of,
)

# Between them these hold every character that some shell reads between double quotes.
AWKWARD = [
    *["--define", 'kind = if(`lieu de vie` = "urban", "l\'été 100%", "$HOME %OS% “x” a!b \\\\ & ^")'],
    *["--where", "!missing(kind) & B3$01 != 2"],
    *["--where", "woman_id>=5"],
    *["--by", "kind"],
    *["--map", "stratum=B3$01"],
]

Shell = Callable[[Path, list[str]], str]


def with_own_programs(folder: Path) -> str:
    return f"{folder / 'bin'}{os.pathsep}{os.environ['PATH']}"


def install(folder: Path, script: str) -> None:
    """Makes the command birthspan for the shells that run on Linux."""
    program = folder / "bin/birthspan"
    program.parent.mkdir()
    program.write_text(f"#!/bin/sh\n{script}\n")
    program.chmod(0o755)


def in_cmd(folder: Path, lines: list[str]) -> str:
    return output_of(batch(folder, *lines), folder)


def in_bash(folder: Path, lines: list[str]) -> str:
    """With its history on, as it is at a terminal."""
    typed = "\n".join(["set -e -o history -o histexpand", *lines, ""])
    return output_of(["bash"], folder, typed, PATH=with_own_programs(folder), HISTFILE="")


def powershell(passing: str) -> Shell:
    """Its Legacy way of passing arguments is that of the PowerShell that comes with Windows."""

    def run(folder: Path, lines: list[str]) -> str:
        if shutil.which("pwsh") is None:
            raise SkippedError("neither pwsh nor micromamba is installed")
        script = "\n".join([f"$PSNativeCommandArgumentPassing = '{passing}'", *lines])
        (folder / "lines.ps1").write_text(script, encoding="utf-8")
        quiet = {"POWERSHELL_TELEMETRY_OPTOUT": "1", "POWERSHELL_UPDATECHECK": "Off"}
        return output_of(["pwsh", "-NoProfile", "lines.ps1"], folder, "", PATH=with_own_programs(folder), **quiet)

    return run


def assert_report_is_reproduced(folder: Path, shell: Shell) -> None:
    survey = copy_survey(folder)
    head, rows = survey.read_text().split("\n", 1)
    survey.write_text(head.replace("residence", "lieu de vie").replace("stratum", "B3$01") + "\n" + rows)
    install(folder, f'exec {shlex.join(LINUX)} "$@"')
    output_of([*LINUX, "report", SURVEY, *AWKWARD, "--output", "."], folder)
    page = (folder / "index.html").read_text(encoding="utf-8")
    printed = map(html.unescape, re.findall(r"<code>(birthspan lifetable [^<]*)</code>", page))
    command = next(line for line in printed if "--by kind" in line and "--table" not in line)

    table = shell(folder, [f"{command} --format csv"])

    direct = ["lifetable", SURVEY, *AWKWARD, "--started-within", "120", "--format", "csv"]
    assert "$HOME %OS% “x” a!b \\\\ & ^" in table, (command, table)
    assert_same_table(table, output_of([*LINUX, *direct], folder))


def check_a_reports_command_in_cmd(folder: Path) -> None:
    assert_report_is_reproduced(folder, in_cmd)


def check_a_reports_command_in_bash(folder: Path) -> None:
    assert_report_is_reproduced(folder, in_bash)


def check_a_reports_command_in_powershell(folder: Path) -> None:
    assert_report_is_reproduced(folder, powershell("Standard"))


def check_a_reports_command_in_windows_powershell(folder: Path) -> None:
    assert_report_is_reproduced(folder, powershell("Legacy"))


def help_examples(folder: Path, words: list[str]) -> list[str]:
    text, _, examples = output_of([*LINUX, *words, "--help"], folder).partition("Examples:")
    commands = re.findall(r"^  ([a-z-]+)", text.partition("Commands:")[2], re.MULTILINE)
    below = [example for command in commands for example in help_examples(folder, [*words, command])]
    return below or [line.strip() for line in examples.splitlines() if line.strip()]


def documented_commands(folder: Path) -> list[str]:
    pages = "".join(page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")])
    blocks = "".join(re.findall(r"^```sh\n(.*?)^```", pages, re.MULTILINE | re.DOTALL))
    return [*re.findall(r"^birthspan .*", blocks, re.MULTILINE), *help_examples(folder, [])]


def as_windows_splits(line: str) -> list[str]:
    """Windows knows only double quotes, and no comments."""
    return [word.replace('"', "") for word in re.findall(r'(?:"[^"]*"|[^"\s])+', line)]


def check_every_shell_reads_the_manual_and_the_help_alike(folder: Path) -> None:
    commands = documented_commands(folder)
    meant = [shlex.split(command, comments=True)[1:] for command in commands]
    assert len(commands) > 200
    install(folder, r"""printf '%s\t' "$@"; echo""")
    (folder / "birthspan.bat").write_text("@echo %*\r\n")

    in_windows = in_cmd(folder, [f"call {command}" for command in commands])
    assert_alike(commands, meant, [as_windows_splits(line) for line in in_windows.splitlines()])
    for shell in [in_bash, powershell("Standard"), powershell("Legacy")]:
        lines = shell(folder, commands).splitlines()
        assert_alike(commands, meant, [line.split("\t")[:-1] for line in lines])


def assert_alike(commands: list[str], meant: list[list[str]], received: list[list[str]]) -> None:
    for command, words, handed_over in zip(commands, meant, received, strict=True):
        assert handed_over == words, (command, handed_over)


def check_single_quotes_in_cmd_work_or_are_explained(folder: Path) -> None:
    copy_survey(folder)
    start = f'birthspan intervals "{SURVEY}" --format csv --where'
    expected = output_of([*LINUX, "intervals", SURVEY, "--format", "csv", "--where", "stratum=1,2"], folder)

    assert_same_table(in_cmd(folder, [f"{start} 'stratum=1,2'"]), expected)
    assert "double quotes" in refusal_of(batch(folder, f"{start} 'stratum = 1 or stratum >= 2'"), folder)


def check_a_folder_may_end_in_a_backslash(folder: Path) -> None:
    (folder / "mes données").mkdir()
    copy_survey(folder / "mes données")
    assert "Côte d'Ivoire" in in_cmd(folder, ['birthspan inspect "mes données\\"'])
