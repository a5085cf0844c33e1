"""The report, and files as Windows has them."""

import re
import zipfile
from pathlib import Path

from programs import (
    LINUX,
    SURVEY,
    WINDOWS,
    assert_same_table,
    batch,
    copy_survey,
    names_in,
    output_of,
    refusal_of,
    windows_path,
)

TABLE = ["lifetable", SURVEY, "--by", "residence"]
FORMULA = [*WINDOWS, "model", "open", "--rate", "0.1", "--dead-time", "15"]


def shown_in(page: Path) -> str:
    """A page without the files in its links, which hold every digit of each number."""
    return re.sub(r'href="data:[^"]*"', "", page.read_bytes().decode())


def contents_of(file: Path) -> list[bytes]:
    """A zip also records the system that made it, so only its parts are compared."""
    if not zipfile.is_zipfile(file):
        return [file.read_bytes()]
    with zipfile.ZipFile(file) as package:
        return [package.read(part) for part in package.namelist()]


def check_the_report_is_that_of_linux(folder: Path) -> None:
    survey = copy_survey(folder)
    output_of([*LINUX, "report", SURVEY, "--output", "linux"], folder)
    said = output_of([*WINDOWS, "report", windows_path(survey), "--output", "Résultats 2024\\été"], folder)

    report = folder / "Résultats 2024/été"
    assert "Wrote Résultats 2024\\été\\index.html" in said, said
    assert shown_in(report / "index.html") == shown_in(folder / "linux/index.html")
    assert zipfile.ZipFile(report / "tables.xlsx").testzip() is None


def check_tables_and_plots_are_those_of_linux(folder: Path) -> None:
    copy_survey(folder)
    for table, plot in [("é.docx", "é.pdf"), ("é.txt", "é.svg"), ("é.tex", "é.svg")]:
        words = [*TABLE, "--output", table, "--plot", plot]
        output_of([*LINUX, *words], folder)
        expected = [contents_of(folder / name) for name in (table, plot)]
        for name in (table, plot):
            (folder / name).write_text("earlier")
        output_of([*WINDOWS, *words], folder)
        assert [contents_of(folder / name) for name in (table, plot)] == expected, table


def check_data_is_written_and_read_in_every_format(folder: Path) -> None:
    copy_survey(folder)
    expected = output_of([*LINUX, *TABLE, "--format", "csv"], folder)
    for name in ["copié.DTA", "copié.parquet"]:
        output_of([*WINDOWS, "extract", SURVEY, "--output", name], folder)
        actual = output_of([*WINDOWS, "lifetable", name, "--by", "residence", "--format", "csv"], folder)
        assert "\r" not in actual
        assert_same_table(actual, expected)


def check_a_wildcard_names_several_surveys(folder: Path) -> None:
    (folder / "mes données").mkdir()
    for name in ["a.csv", "B.CSV", "c.csvx"]:
        copy_survey(folder / "mes données", name)

    table = output_of([*WINDOWS, "intervals", "mes données\\*.csv", "--format", "csv"], folder)

    assert list(dict.fromkeys(row.split(",")[0] for row in table.splitlines())) == ["survey", "a.csv", "B.CSV"]
    assert "no file has such a name" in refusal_of([*WINDOWS, "intervals", "*.sav"], folder)


def check_the_input_is_not_overwritten_under_another_name(folder: Path) -> None:
    survey = copy_survey(folder)
    before = survey.read_bytes()
    (folder / "link.csv").hardlink_to(survey)
    for name in [SURVEY.upper(), f"{SURVEY}.", f"\\\\?\\{windows_path(survey)}", "link.csv"]:
        assert "overwrite the input" in refusal_of([*WINDOWS, *TABLE, "--output", name], folder), name
    assert survey.read_bytes() == before


def check_two_outputs_cannot_differ_only_in_case(folder: Path) -> None:
    copy_survey(folder)
    refusal_of([*WINDOWS, *TABLE, "--format", "csv", "--output", "a.svg", "--plot", "A.SVG"], folder)
    assert names_in(folder) == [SURVEY]


def check_nul_takes_output_and_no_other_name_loses_it(folder: Path) -> None:
    assert output_of([*FORMULA, "--output", "NUL"], folder) == ""
    for name, cause in [("nul.csv", "for a device"), ("why?.csv", "allows no ?"), ("ages:15.csv", "allows no :")]:
        assert cause in refusal_of([*FORMULA, "--output", name], folder), name
    assert names_in(folder) == []


def check_a_report_stays_whole_while_its_workbook_is_open(folder: Path) -> None:
    output_of([*LINUX, "report", "--example", "--output", "."], folder)
    before = {name: (folder / name).read_bytes() for name in ["index.html", "tables.xlsx"]}
    copy_survey(folder)

    # cmd.exe holds the workbook open for the length of the command, as a spreadsheet would.
    said = refusal_of(batch(folder, f'birthspan report "{SURVEY}" --output . < tables.xlsx'), folder)

    assert "tables.xlsx: cannot be written: another program has it open" in said, said
    assert {name: (folder / name).read_bytes() for name in before} == before
    assert names_in(folder) == [SURVEY, "index.html", "lines.bat", "tables.xlsx"]
