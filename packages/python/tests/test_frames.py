import datetime
import math

import pandas as pd
import pytest

import birthspan
from helpers import births, check_against_command, command, medians, model_file, model_survey


def test_a_data_frame_gives_what_its_file_gives() -> None:
    command("simulate", "--women", "600", "--seed", "3", "--output", "survey.csv")

    check_against_command(births(), "simulate", "--women", "600", "--seed", "3")
    for data in (births(), births().convert_dtypes(), births().set_index("woman_id"), births().astype(object)):
        result = birthspan.Survey(data).lifetable(by="residence")
        check_against_command(result, "lifetable", "survey.csv", "--by", "residence")


def test_the_model_survey_as_a_frame_gives_what_the_file_gives() -> None:
    with_codes = birthspan.Survey(birthspan.extract(model_file()))
    check_against_command(with_codes.lifetable(by="education"), "lifetable", model_file(), "--by", "education")
    check_against_command(with_codes.postpartum(), "postpartum", model_file())


@pytest.mark.filterwarnings("ignore::pandas.errors.PerformanceWarning")
def test_the_categories_that_pandas_makes_of_the_model_survey_are_understood() -> None:
    stems = ("caseid", "v005", "v008", "v011", "v021", "v022", "v106", "b0_", "b3_", "b4_", "b5_", "b7_")
    names = [name for name in model_survey().opened.variables["name"] if name.startswith(stems)]
    survey = birthspan.Survey(pd.read_stata(model_file(), columns=names))

    by_education = medians(survey, by="education")

    assert list(by_education["education"]) == ["all", "No education", "Primary", "Secondary", "Higher"]
    assert list(by_education["estimate"]) == list(medians(model_survey().opened, by="education")["estimate"])
    assert list(survey.mortality()["estimate"]) == list(model_survey().opened.mortality()["estimate"])


def test_categories_keep_their_order() -> None:
    data = births()
    order = ["none", "<1", "1", "2", "3+"]
    data["school"] = pd.Categorical([order[woman % 5] for woman in data["woman_id"]], [*order, "unused"])
    data["band"] = pd.cut(data["woman_id"], [0, 90, 100, 600])
    survey = birthspan.Survey(data)

    assert list(medians(survey, by="school")["school"].cat.categories) == ["all", *order]
    assert list(medians(survey, by="band")["band"]) == ["all", "(0, 90]", "(90, 100]", "(100, 600]"]
    assert list(survey.export(keep="school")["school"].cat.categories) == order


def test_dates_times_and_months_are_read_in_their_own_zone() -> None:
    def first_days(name: str) -> list[datetime.date | None]:
        months = [None if math.isnan(code) else int(code) - 1 for code in data[name]]
        return [None if month is None else datetime.date(1900 + month // 12, month % 12 + 1, 1) for month in months]

    data = births()
    data["woman_birth"] = pd.Series(first_days("woman_birth"))
    data["birth_date"] = pd.to_datetime(pd.Series(first_days("birth_date"))).dt.tz_localize("Asia/Tokyo")
    data["interview"] = pd.to_datetime(pd.Series(first_days("interview"))).dt.to_period("M")

    pd.testing.assert_frame_equal(birthspan.Survey(data).export(), birthspan.Survey(births()).export())


def test_any_text_comes_back_as_it_went() -> None:
    texts = ["NA", "007", 'été, "a"\\b', "中文😀", "=1+1", "two\nlines"]
    data = births()
    data["text"] = [[*texts, None][woman % 7] for woman in data["woman_id"]]

    assert set(medians(birthspan.Survey(data), by="text")["text"]) == {"all", *texts, "missing"}


def test_long_ids_and_short_floats_keep_their_digits() -> None:
    data = births()
    data["share"] = (data["woman_id"] % 2 / 10).astype("float32")
    data["woman_id"] += 2**60
    survey = birthspan.Survey(data)

    assert set(survey.export(unit="women")["woman_id"]) == {str(2**60 + woman) for woman in range(1, 601)}
    assert list(medians(survey, by="share")["share"]) == ["all", "0", "0.1"]


def test_labels_come_from_attrs_and_later_changes_do_not() -> None:
    data = births()
    data["wealth"] = data["woman_id"] % 2
    data["is_rural"] = data["residence"] == "rural"
    data.attrs = {"value_labels": {"wealth": {0: "poor", 1: "rich"}}, "variable_labels": {"is_rural": "Lives far"}}
    survey = birthspan.Survey(data)
    data.loc[:, "is_rural"] = False

    assert list(medians(survey, by="wealth")["wealth_label"][1:]) == ["poor", "rich"]
    assert survey.variables.set_index("name")["label"]["is_rural"] == "Lives far"
    assert medians(survey, where="is_rural = True").equals(medians(survey, where="residence = rural"))


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ([1], "its type is list"),
        (datetime.timedelta(days=1), "its type is timedelta"),
        (pd.Period("2010Q1"), r"its type is period\[Q"),
        (math.inf, "its value in row 1 is infinite"),
        ("\ud800", "it has text that is not valid"),
    ],
    ids=["list", "span", "quarter", "infinite", "surrogate"],
)
def test_a_column_that_cannot_be_read_is_named_only_when_it_is_used(value: object, words: str) -> None:
    data = births()
    data["odd"] = pd.Series([value] * len(data), dtype=object if isinstance(value, str) else None)
    survey = birthspan.Survey(data)

    with pytest.raises(birthspan.DataError, match=f"column odd: {words}"):
        survey.lifetable(by="odd")
    assert medians(survey).equals(medians(birthspan.Survey(births())))


def test_a_frame_that_is_no_survey_is_refused_and_a_map_mends_one() -> None:
    data = births().rename(columns={"birth_date": "born"})

    for other, words in [(pd.DataFrame(), "no columns"), (data, "map"), (pd.concat([data, data], axis=1), "twice")]:
        with pytest.raises(birthspan.BirthspanError, match=words):
            birthspan.Survey(other)
    assert medians(birthspan.Survey(data, map={"birth_date": "born"})).equals(medians(birthspan.Survey(births())))
