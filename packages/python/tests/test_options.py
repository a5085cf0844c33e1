import math
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import birthspan
from helpers import check_against_command, command, example_survey, medians


def test_dicts_stand_for_names_with_values_and_for_cuts() -> None:
    result = example_survey().opened.lifetable(define={"young": "age < 30"}, by={"age": [15, 30]}, where="young = 1")
    simulated = birthspan.simulate(set={"ages": [20, 44], "users": 0.25, "clock": "continuous"}, women=30)

    words = ["--define", "young = age < 30", "--by", "age:15,30", "--where", "young = 1"]
    check_against_command(result, "lifetable", "--example", *words)
    words = ["--set", "ages=[20,44]", "--set", "users=0.25", "--set", 'clock="continuous"']
    check_against_command(simulated, "simulate", "--women", "30", *words)


def test_arrays_and_frames_give_frequencies_and_numbers_keep_every_digit() -> None:
    table = pd.DataFrame({"Months": ["12-23", "24-35", "36+"], "count": [50, 30, 20]})
    typed = ["model", "fit", "--dead-time", "12", "--classes", "12-23,24-35,36+", "--counts", "50,30,20"]

    check_against_command(birthspan.model_fit(table, dead_time=12), *typed)
    fit = birthspan.model_fit(classes=table["Months"], counts=np.array([50, 30, 20]), dead_time=12)
    check_against_command(fit, *typed)
    third = birthspan.model_open(rate=1 / 3, dead_time=15)
    check_against_command(third, "model", "open", "--rate", "0.3333333333333333", "--dead-time", "15")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"started_within": "soon"}, "`started_within`: 'soon' is not a whole number"),
        ({"by": ["residence", None]}, "`by`: it has a value that is missing"),
        ({"level": math.nan}, "`level`: it has a value that is missing or infinite"),
        ({"unweighted": "yes"}, "`unweighted`: it is neither true nor false"),
        ({"months": True}, "`months`: it has a value that is neither text nor a number"),
        ({"by": len}, "`by`: it is of type builtin"),
        ({"by": "\ud800"}, "not Unicode"),
        ({"by": "residense"}, "Did you mean residence"),
    ],
)
def test_an_error_names_the_argument_and_the_survey_stays_open(options: dict[str, Any], words: str) -> None:
    survey = example_survey().opened

    with pytest.raises(birthspan.CallError, match=words):
        survey.lifetable(**options)
    assert medians(survey)["estimate"][0] > 0


def test_an_argument_that_is_a_word_of_python_has_an_underscore() -> None:
    with pytest.raises(ValueError, match="class_"):
        birthspan.model_open(class_="0.1")


def test_notes_are_warnings_at_the_callers_line() -> None:
    with pytest.warns(birthspan.BirthspanWarning) as caught:
        result = example_survey().opened.lifetable(table="differences", by="residence", months=60)

    assert [str(warning.message) for warning in caught] == result.notes
    assert any("`months` has no effect" in note for note in result.notes)
    assert caught[0].filename == __file__


def test_several_files_are_stacked_or_pooled() -> None:
    files = ["a.csv", "b é.dta"]
    command("simulate", "--women", "400", "--output", files[0])
    command("simulate", "--women", "400", "--seed", "2", "--output", files[1])

    check_against_command(birthspan.Survey(map(Path, files)).rates(), "rates", *files)
    pooled = birthspan.Survey(files, pool="equal").lifetable(by="survey")
    check_against_command(pooled, "lifetable", *files, "--pool", "equal", "--by", "survey")
    check_against_command(birthspan.extract(files[1]), "extract", files[1])


def test_the_truth_is_that_of_the_command_line() -> None:
    command("simulate", "--women", "300", "--output", "survey.csv", "--truth", "truth.csv")

    birthspan.truth(women=300).save("own.csv")

    assert Path("own.csv").read_text() == Path("truth.csv").read_text()
