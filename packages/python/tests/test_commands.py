"""Made from the catalogue by tools/Birthspan.Manual. Do not edit it."""

import birthspan
from helpers import check_against_command, example_survey, lengths_table, model_survey


def test_inspect_1() -> None:
    result = example_survey().opened.inspect()
    check_against_command(result, "inspect", example_survey().word)


def test_inspect_2() -> None:
    result = model_survey().opened.inspect(table="columns")
    check_against_command(result, "inspect", "--table", "columns", model_survey().word)


def test_quality_1() -> None:
    result = example_survey().opened.quality()
    check_against_command(result, "quality", example_survey().word)


def test_quality_2() -> None:
    result = model_survey().opened.quality(table="checks")
    check_against_command(result, "quality", "--table", "checks", model_survey().word)


def test_quality_3() -> None:
    result = model_survey().opened.quality(table="displacement")
    check_against_command(result, "quality", "--table", "displacement", model_survey().word)


def test_quality_4() -> None:
    result = model_survey().opened.quality(table="exclusions", from_union=True, rules="srinivasan-1")
    check_against_command(
        result,
        "quality",
        "--table",
        "exclusions",
        "--from-union",
        "--rules",
        "srinivasan-1",
        model_survey().word,
    )


def test_intervals_1() -> None:
    result = example_survey().opened.intervals()
    check_against_command(result, "intervals", example_survey().word)


def test_intervals_2() -> None:
    result = model_survey().opened.intervals(plan="straddling", at_age=25, by="education")
    check_against_command(
        result,
        "intervals",
        "--plan",
        "straddling",
        "--at-age",
        "25",
        "--by",
        "education",
        model_survey().word,
    )


def test_intervals_3() -> None:
    result = model_survey().opened.intervals(table="differences", plan="closed", by="residence")
    check_against_command(
        result,
        "intervals",
        "--table",
        "differences",
        "--plan",
        "closed",
        "--by",
        "residence",
        model_survey().word,
    )


def test_lifetable_1() -> None:
    result = example_survey().opened.lifetable()
    check_against_command(result, "lifetable", example_survey().word)


def test_lifetable_2() -> None:
    result = model_survey().opened.lifetable(started_within=120, by="education")
    check_against_command(result, "lifetable", "--started-within", "120", "--by", "education", model_survey().word)


def test_lifetable_3() -> None:
    result = model_survey().opened.lifetable(table="survival", orders=1)
    check_against_command(result, "lifetable", "--table", "survival", "--orders", "1", model_survey().word)


def test_fecundability_1() -> None:
    result = example_survey().opened.fecundability()
    check_against_command(result, "fecundability", example_survey().word)


def test_fecundability_2() -> None:
    result = model_survey().opened.fecundability(method="moments", wastage=[0, 0.1, 0.2])
    check_against_command(result, "fecundability", "--method", "moments", "--wastage", "0,0.1,0.2", model_survey().word)


def test_fecundability_3() -> None:
    result = model_survey().opened.fecundability(dead_time=20, orders=["1", "2", "3+"])
    check_against_command(result, "fecundability", "--dead-time", "20", "--orders", "1,2,3+", model_survey().word)


def test_preceding_1() -> None:
    result = example_survey().opened.preceding()
    check_against_command(result, "preceding", example_survey().word)


def test_preceding_2() -> None:
    result = model_survey().opened.preceding(by="education")
    check_against_command(result, "preceding", "--by", "education", model_survey().word)


def test_preceding_3() -> None:
    result = model_survey().opened.preceding(table="differences", breaks=[0, 33], by="residence")
    check_against_command(
        result,
        "preceding",
        "--table",
        "differences",
        "--breaks",
        "0,33",
        "--by",
        "residence",
        model_survey().word,
    )


def test_postpartum_1() -> None:
    result = example_survey().opened.postpartum()
    check_against_command(result, "postpartum", example_survey().word)


def test_postpartum_2() -> None:
    result = model_survey().opened.postpartum(by="residence")
    check_against_command(result, "postpartum", "--by", "residence", model_survey().word)


def test_postpartum_3() -> None:
    result = model_survey().opened.postpartum(method="life-table", by="order")
    check_against_command(result, "postpartum", "--method", "life-table", "--by", "order", model_survey().word)


def test_rates_1() -> None:
    result = example_survey().opened.rates()
    check_against_command(result, "rates", example_survey().word)


def test_rates_2() -> None:
    result = model_survey().opened.rates(table="age-specific", by="residence")
    check_against_command(result, "rates", "--table", "age-specific", "--by", "residence", model_survey().word)


def test_rates_3() -> None:
    result = model_survey().opened.rates(table="regression", months_before=12, units=["education", "region"])
    check_against_command(
        result,
        "rates",
        "--table",
        "regression",
        "--months-before",
        "12",
        "--units",
        "education,region",
        model_survey().word,
    )


def test_progression_1() -> None:
    result = example_survey().opened.progression()
    check_against_command(result, "progression", example_survey().word)


def test_progression_2() -> None:
    result = model_survey().opened.progression(table="summary", by="residence")
    check_against_command(result, "progression", "--table", "summary", "--by", "residence", model_survey().word)


def test_progression_3() -> None:
    result = model_survey().opened.progression(by="period")
    check_against_command(result, "progression", "--by", "period", model_survey().word)


def test_progression_4() -> None:
    result = model_survey().opened.progression(method="paired-cohort", orders=2)
    check_against_command(result, "progression", "--method", "paired-cohort", "--orders", "2", model_survey().word)


def test_trends_1() -> None:
    result = example_survey().opened.trends()
    check_against_command(result, "trends", example_survey().word)


def test_trends_2() -> None:
    result = model_survey().opened.trends(table="change", by="residence")
    check_against_command(result, "trends", "--table", "change", "--by", "residence", model_survey().word)


def test_trends_3() -> None:
    result = model_survey().opened.trends(periods=3, orders=["1", "2-3"])
    check_against_command(result, "trends", "--periods", "3", "--orders", "1,2-3", model_survey().word)


def test_hazards_1() -> None:
    result = example_survey().opened.hazards(covariates=["residence", "order", "child-died"])
    check_against_command(result, "hazards", "--covariates", "residence,order,child-died", example_survey().word)


def test_hazards_2() -> None:
    result = model_survey().opened.hazards(table="proportionality", covariates=["education", "age-at-start:20,25,30"])
    check_against_command(
        result,
        "hazards",
        "--table",
        "proportionality",
        "--covariates",
        "education,age-at-start:20,25,30",
        model_survey().word,
    )


def test_hazards_3() -> None:
    result = model_survey().opened.hazards(
        table="tests",
        covariates=["calendar-year:2005,2010*months:0,36,72", "age-at-start"],
    )
    check_against_command(
        result,
        "hazards",
        "--table",
        "tests",
        "--covariates",
        "calendar-year:2005,2010*months:0,36,72,age-at-start",
        model_survey().word,
    )


def test_hazards_4() -> None:
    result = model_survey().opened.hazards(covariates=["residence", "order"], model="cure", started_within=180)
    check_against_command(
        result,
        "hazards",
        "--covariates",
        "residence,order",
        "--model",
        "cure",
        "--started-within",
        "180",
        model_survey().word,
    )


def test_describe_1() -> None:
    result = example_survey().opened.describe(outcome="interval < 33", latest=True, by=["residence", "birth-order"])
    check_against_command(
        result,
        "describe",
        "--outcome",
        "interval < 33",
        "--latest",
        "--by",
        "residence,birth-order",
        example_survey().word,
    )


def test_describe_2() -> None:
    result = model_survey().opened.describe(outcome="v213 = 1", unit="women", by="age")
    check_against_command(
        result,
        "describe",
        "--outcome",
        "v213 = 1",
        "--unit",
        "women",
        "--by",
        "age",
        model_survey().word,
    )


def test_regress_1() -> None:
    result = example_survey().opened.regress(
        outcome="interval < 33",
        latest=True,
        covariates=["residence", "birth-order"],
    )
    check_against_command(
        result,
        "regress",
        "--outcome",
        "interval < 33",
        "--latest",
        "--covariates",
        "residence,birth-order",
        example_survey().word,
    )


def test_regress_2() -> None:
    result = model_survey().opened.regress(table="tests", outcome="interval", covariates=["residence*wealth", "age"])
    check_against_command(
        result,
        "regress",
        "--table",
        "tests",
        "--outcome",
        "interval",
        "--covariates",
        "residence*wealth,age",
        model_survey().word,
    )


def test_mortality_1() -> None:
    result = example_survey().opened.mortality()
    check_against_command(result, "mortality", example_survey().word)


def test_mortality_2() -> None:
    result = model_survey().opened.mortality(table="risk")
    check_against_command(result, "mortality", "--table", "risk", model_survey().word)


def test_mortality_3() -> None:
    result = model_survey().opened.mortality(
        table="coefficients",
        covariates=["interval:0,18,24,36,48", "sex", "education"],
        reference="interval=36-47",
    )
    check_against_command(
        result,
        "mortality",
        "--table",
        "coefficients",
        "--covariates",
        "interval:0,18,24,36,48,sex,education",
        "--reference",
        "interval=36-47",
        model_survey().word,
    )


def test_renewal_1() -> None:
    result = example_survey().opened.renewal()
    check_against_command(result, "renewal", example_survey().word)


def test_renewal_2() -> None:
    result = model_survey().opened.renewal(table="stopping", by="residence")
    check_against_command(result, "renewal", "--table", "stopping", "--by", "residence", model_survey().word)


def test_renewal_3() -> None:
    result = model_survey().opened.renewal(table="fit", amenorrhoea=[11, 6])
    check_against_command(result, "renewal", "--table", "fit", "--amenorrhoea", "11,6", model_survey().word)


def test_conception_rate_1() -> None:
    result = example_survey().opened.conception_rate(dead_time=20)
    check_against_command(result, "conception-rate", "--dead-time", "20", example_survey().word)


def test_conception_rate_2() -> None:
    result = model_survey().opened.conception_rate(table="fit", dead_time=20, where="age<35")
    check_against_command(
        result,
        "conception-rate",
        "--table",
        "fit",
        "--dead-time",
        "20",
        "--where",
        "age<35",
        model_survey().word,
    )


def test_straddling_1() -> None:
    result = example_survey().opened.straddling()
    check_against_command(result, "straddling", example_survey().word)


def test_straddling_2() -> None:
    result = model_survey().opened.straddling(amenorrhoea=11, by="residence")
    check_against_command(result, "straddling", "--amenorrhoea", "11", "--by", "residence", model_survey().word)


def test_straddling_3() -> None:
    result = model_survey().opened.straddling(amenorrhoea=10, at_age=25)
    check_against_command(result, "straddling", "--amenorrhoea", "10", "--at-age", "25", model_survey().word)


def test_straddling_4() -> None:
    result = model_survey().opened.straddling(table="hazards")
    check_against_command(result, "straddling", "--table", "hazards", model_survey().word)


def test_contraception_1() -> None:
    result = example_survey().opened.contraception(method="histories", between_ages=[25, 35])
    check_against_command(
        result,
        "contraception",
        "--method",
        "histories",
        "--between-ages",
        "25,35",
        example_survey().word,
    )


def test_contraception_2() -> None:
    result = model_survey().opened.contraception(table="intervals", method="moments", between_durations=[5, 20])
    check_against_command(
        result,
        "contraception",
        "--table",
        "intervals",
        "--method",
        "moments",
        "--between-durations",
        "5,20",
        model_survey().word,
    )


def test_contraception_3() -> None:
    result = model_survey().opened.contraception(table="counts", between_durations=[10, 20], dead_time=15)
    check_against_command(
        result,
        "contraception",
        "--table",
        "counts",
        "--between-durations",
        "10,20",
        "--dead-time",
        "15",
        model_survey().word,
    )


def test_sensitivity_1() -> None:
    result = birthspan.sensitivity(after=[12, 60], women=5000)
    check_against_command(result, "sensitivity", "--after", "12,60", "--women", "5000")


def test_sensitivity_2() -> None:
    result = birthspan.sensitivity(change="infant-death=2", after=60)
    check_against_command(result, "sensitivity", "--change", "infant-death=2", "--after", "60")


def test_sensitivity_3() -> None:
    result = birthspan.sensitivity(table="truncation")
    check_against_command(result, "sensitivity", "--table", "truncation")


def test_model_open_1() -> None:
    result = birthspan.model_open(rate=[0.05, 0.1], dead_time=15)
    check_against_command(result, "model", "open", "--rate", "0.05,0.1", "--dead-time", "15")


def test_model_open_2() -> None:
    result = birthspan.model_open(table="density", class_=["0.05:12:1", "0.2:20:3"], duration=48)
    check_against_command(
        result,
        "model",
        "open",
        "--table",
        "density",
        "--class",
        "0.05:12:1,0.2:20:3",
        "--duration",
        "48",
    )


def test_model_open_3() -> None:
    result = birthspan.model_open(dead_time=15, mean_open=30)
    check_against_command(result, "model", "open", "--dead-time", "15", "--mean-open", "30")


def test_model_interior_1() -> None:
    result = birthspan.model_interior(rate=0.08, dead_time=15, window=120, users=0.4, effectiveness=0.7)
    check_against_command(
        result,
        "model",
        "interior",
        "--rate",
        "0.08",
        "--dead-time",
        "15",
        "--window",
        "120",
        "--users",
        "0.4",
        "--effectiveness",
        "0.7",
    )


def test_model_interior_2() -> None:
    result = birthspan.model_interior(table="counts", rate=0.08, dead_time=15, window=[60, 120])
    check_against_command(
        result,
        "model",
        "interior",
        "--table",
        "counts",
        "--rate",
        "0.08",
        "--dead-time",
        "15",
        "--window",
        "60,120",
    )


def test_model_straddling_1() -> None:
    result = birthspan.model_straddling(mean_open=24.8, sd_open=14.9, mean_closed=27.2, amenorrhoea=5)
    check_against_command(
        result,
        "model",
        "straddling",
        "--mean-open",
        "24.8",
        "--sd-open",
        "14.9",
        "--mean-closed",
        "27.2",
        "--amenorrhoea",
        "5",
    )


def test_model_straddling_2() -> None:
    result = birthspan.model_straddling(
        mean_open=24.8,
        sd_open=14.9,
        mean_closed=27.2,
        amenorrhoea=[3, 5, 9],
        sd_closed=12,
    )
    check_against_command(
        result,
        "model",
        "straddling",
        "--mean-open",
        "24.8",
        "--sd-open",
        "14.9",
        "--mean-closed",
        "27.2",
        "--amenorrhoea",
        "3,5,9",
        "--sd-closed",
        "12",
    )


def test_model_fecundability_1() -> None:
    result = birthspan.model_fecundability(mean=23.06, sd=18.7, wastage=[0, 0.1, 0.2])
    check_against_command(result, "model", "fecundability", "--mean", "23.06", "--sd", "18.7", "--wastage", "0,0.1,0.2")


def test_model_progression_1() -> None:
    result = birthspan.model_progression(
        mean_open=60,
        mean_closed=32,
        sd_closed=18,
        mean_remaining=220,
        sd_remaining=50,
    )
    check_against_command(
        result,
        "model",
        "progression",
        "--mean-open",
        "60",
        "--mean-closed",
        "32",
        "--sd-closed",
        "18",
        "--mean-remaining",
        "220",
        "--sd-remaining",
        "50",
    )


def test_model_digits_1() -> None:
    result = birthspan.model_digits(lengths_table().opened)
    check_against_command(result, "model", "digits", lengths_table().word)


def test_model_fit_1() -> None:
    result = birthspan.model_fit(
        law=["exponential", "gamma"],
        dead_time=12,
        classes=["12-23", "24-35", "36-47", "48-71", "72+"],
        counts=[520, 230, 110, 85, 55],
    )
    check_against_command(
        result,
        "model",
        "fit",
        "--law",
        "exponential,gamma",
        "--dead-time",
        "12",
        "--classes",
        "12-23,24-35,36-47,48-71,72+",
        "--counts",
        "520,230,110,85,55",
    )


def test_export_1() -> None:
    result = example_survey().opened.export()
    check_against_command(result, "export", example_survey().word)


def test_export_2() -> None:
    result = model_survey().opened.export(keep=["residence", "education", "age-at-start"])
    check_against_command(result, "export", "--keep", "residence,education,age-at-start", model_survey().word)


def test_export_3() -> None:
    result = model_survey().opened.export(keep=["interval", "sex", "alive"], unit="births")
    check_against_command(result, "export", "--keep", "interval,sex,alive", "--unit", "births", model_survey().word)
