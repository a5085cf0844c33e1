import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import birthspan
from birthspan import _program
from helpers import command, example_survey, medians

needs_posix = pytest.mark.skipif(os.name == "nt", reason="it uses sh and signals")


def test_the_wheel_holds_the_program_and_its_command(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delenv("BIRTHSPAN", raising=False)

    run = subprocess.run([sys.executable, "-m", "birthspan", "--version"], capture_output=True, text=True, check=True)

    assert birthspan.find_program().parent == Path(birthspan.__file__).parent
    assert run.stdout.strip() == birthspan.__version__


def test_a_missing_program_is_named_with_how_to_get_it(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("BIRTHSPAN", "absent")

    with pytest.raises(birthspan.ProgramError, match=r"BIRTHSPAN is absent, and there is no such file\.\nInstall"):
        birthspan.Survey(example=True)


@needs_posix
@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("""#!/bin/sh\necho '{"id":1,"result":{"version":"99.0.0"}}'; exec cat >/dev/null""", "is Birthspan 99.0.0"),
        ("#!/bin/sh\necho there is no command serve >&2; exit 2", "exit code 2.\nthere is no command serve"),
        ("#!/bin/sh\nexec cat", "this is not Birthspan"),
        ("#!/bin/sh\nexec sleep 60", "did not answer in time"),
        ("no program", "cannot be run"),
    ],
    ids=["later", "earlier", "echo", "silent", "text"],
)
def test_another_release_or_program_is_refused(script: str, words: str, monkeypatch: pytest.MonkeyPatch) -> None:
    Path("other").write_text(script)
    Path("other").chmod(0o755)
    monkeypatch.setenv("BIRTHSPAN", "other")
    monkeypatch.setattr(_program, "PATIENCE_IN_SECONDS", 1)

    with pytest.raises(birthspan.ProgramError, match=words):
        birthspan.Survey(example=True)


def test_a_dead_child_and_a_closed_survey_give_errors() -> None:
    survey = birthspan.Survey(example=True)
    assert repr(survey).startswith("An open survey")

    survey._child.process.kill()

    with pytest.raises(birthspan.ProgramError, match="The program has ended"):
        survey.rates()
    with pytest.raises(birthspan.ProgramError, match="Open it again"):
        survey.rates()


def test_a_survey_that_is_let_go_ends_its_program() -> None:
    process = birthspan.Survey(example=True)._child.process

    assert process.wait(timeout=30) == 0


def test_threads_get_their_own_answers() -> None:
    survey = example_survey().opened
    limits = range(24, 240, 24)

    with ThreadPoolExecutor(4) as threads:
        counts = list(threads.map(lambda months: medians(survey, started_within=months)["n"][0], limits))

    assert counts == [medians(survey, started_within=months)["n"][0] for months in limits]


@needs_posix
def test_an_interruption_cancels_the_analysis_and_keeps_the_survey() -> None:
    command("simulate", "--women", "8000", "--output", "large.csv")
    survey = birthspan.Survey("large.csv", map={"cluster": "woman_id"})
    before = medians(survey)

    # A run in the background begins with this signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()

    # A jackknife of 8,000 clusters takes minutes.
    with pytest.raises(KeyboardInterrupt):
        survey.hazards(covariates=["order", "age-at-start"], model="cure", variance="jackknife")

    assert medians(survey).equals(before)


@pytest.mark.skipif(sys.platform != "linux", reason="it waits for a process that is not its child")
def test_a_busy_program_ends_when_its_parent_is_killed() -> None:
    command("simulate", "--women", "8000", "--output", "large.csv")
    steps = [
        "import birthspan, os, threading",
        "survey = birthspan.Survey('large.csv', map={'cluster': 'woman_id'})",
        "print(survey._child.process.pid, flush=True)",
        "threading.Timer(1, os.kill, [os.getpid(), 9]).start()",
        "survey.hazards(covariates=['order', 'age-at-start'], model='cure', variance='jackknife')",
    ]

    with subprocess.Popen([sys.executable, "-c", "\n".join(steps)], stdout=subprocess.PIPE) as parent:
        assert parent.stdout is not None
        program = Path("/proc", parent.stdout.readline().decode().strip(), "exe")
        assert program.exists()

    assert parent.returncode == -signal.SIGKILL
    deadline = time.monotonic() + 30
    while program.exists() and time.monotonic() < deadline:
        time.sleep(0.1)
    assert not program.exists()
