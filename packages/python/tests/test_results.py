import json
import pickle
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest

import birthspan
from helpers import births, command, example_survey, lengths_table


def test_a_result_carries_what_the_commands_json_has() -> None:
    words = ["lifetable", "--example", "--started-within", "60"]
    expected = json.loads(command(*words, "--format", "json"))

    waits = example_survey().opened.lifetable(started_within=60)

    assert (waits.title, waits.methods) == (expected["title"], expected["methods"])
    assert waits.left_out.set_index("reason")["count"].to_dict() == expected["left_out"]
    assert repr(waits).startswith(expected["title"])
    assert waits.summary(all=True) == command(*words, "--all")


@pytest.mark.parametrize("ending", ["docx", "xlsx", "csv", "json", "html", "md", "tex", "txt", "svg", "pdf"])
def test_a_pickled_result_is_saved_as_the_command_saves_it_with_no_survey(ending: str) -> None:
    flag = "--plot" if ending in ("svg", "pdf") else "--output"
    command("lifetable", "--example", "--by", "residence", flag, f"command.{ending}")
    with birthspan.Survey(example=True) as survey:
        stored = pickle.dumps(survey.lifetable(by="residence"))

    pickle.loads(stored).save(f"own.{ending}")

    assert Path(f"own.{ending}").read_bytes() == Path(f"command.{ending}").read_bytes()


def test_nothing_is_saved_over_an_input() -> None:
    table = Path(lengths_table().word)
    before = table.read_bytes()

    with pytest.raises(birthspan.CallError, match="would overwrite the input"):
        birthspan.model_digits(table).save(table)
    assert table.read_bytes() == before


def test_a_part_of_a_result_does_not_pass_for_the_whole() -> None:
    waits = example_survey().opened.lifetable(by="residence")
    waits["years"] = waits["estimate"] / 12
    waits.save("whole.csv")

    assert type(waits.head()) is pd.DataFrame
    waits["estimate"] /= 12
    with pytest.raises(birthspan.CallError, match="has been changed"):
        waits.plot()


def test_the_report_is_the_commands_in_the_folder_where_python_now_is() -> None:
    printed = command("report", "--example", "--by", "residence", "--output", "command")

    report = example_survey().opened.report("own", by="residence")

    assert report.page.read_bytes() == Path("command/index.html").read_bytes()
    assert Path("own/tables.xlsx").read_bytes() == Path("command/tables.xlsx").read_bytes()
    assert printed.splitlines()[: len(report.findings)] == report.findings


def test_a_plot_has_the_results_estimates() -> None:
    curves = example_survey().opened.lifetable(table="survival", by="residence")
    rural = curves.query("residence == 'rural' and statistic == 'survival'")
    figure, ax = plt.subplots()

    assert curves.plot(ax) is figure

    legend = ax.get_legend()
    assert legend is not None
    line = ax.get_lines()[[text.get_text() for text in legend.get_texts()].index("rural")]
    assert np.array_equal(np.asarray(line.get_xydata()), np.column_stack([rural["month"], 100 * rural["estimate"]]))
    plt.close(figure)


def test_plots_of_every_shape_are_drawn_without_a_warning() -> None:
    data = births()
    data["income"] = np.where(data["woman_id"] % 2, r"$1 to $\bad{", "_none")
    survey = example_survey().opened
    results = [
        birthspan.Survey(data).lifetable(table="survival", by="income"),
        survey.lifetable(each=["residence", "age"]),
        survey.lifetable(table="survival", by=["residence", "order"]),
        survey.hazards(covariates=["residence", "order"]),
        survey.intervals(table="distribution", by="residence"),
        survey.trends(),
        survey.quality(),
        birthspan.model_digits(lengths_table().opened),
    ]

    for result in results:
        figure = result.plot()
        figure.savefig("plot.png")
        assert all(ax.has_data() for ax in figure.axes)
        plt.close(figure)


def test_a_ratio_of_zero_stays_within_its_logarithmic_axis() -> None:
    risks = birthspan.Survey(births()).mortality(table="risk")
    assert (risks.query("statistic == 'risk-ratio'")["estimate"] == 0).any()

    figure = risks.plot()

    figure.savefig("plot.png")
    assert any("A ratio of 0 is drawn at the edge" in " ".join(text.get_text().split()) for text in figure.texts)
    plt.close(figure)


def test_matplotlib_is_optional(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delitem(sys.modules, "birthspan._plot", raising=False)
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)

    with pytest.raises(ModuleNotFoundError, match="needs matplotlib"):
        example_survey().opened.rates().plot()
