"""Made from the catalogue by tools/Birthspan.Manual. Do not edit it."""

from typing import Literal

import pandas as pd

from ._options import FilePath, Pairs, Values
from ._result import Result
from ._survey import Frequencies, OpenSurvey, Report, Source, run_extract, run_formula, run_simulate, run_truth

__all__ = [
    "Survey",
    "extract",
    "model_digits",
    "model_fecundability",
    "model_fit",
    "model_interior",
    "model_open",
    "model_progression",
    "model_straddling",
    "sensitivity",
    "simulate",
    "truth",
]


class Survey(OpenSurvey):
    """Open a survey, to be asked many times.

    The format and the layout are recognised from the content. A column is read when an analysis first names
    it. Interrupting an analysis keeps the survey open.

    A data frame may have numbers, text, categories, dates and missing values. The groups of a column of
    categories keep their order. A column of any other type is an error only if it is used.

    Parameters
    ----------
    source
        A data frame, or some paths. A survey file, or the zip or folder that holds it; several are analysed
        side by side. Your own table needs a row for each birth, and the columns woman_id, woman_birth,
        interview and birth_date (empty for a childless woman).
    example
        Use a built-in simulated survey.
    layout
        Override what was recognised: dhs-women, dhs-births, ipums-dhs, mics, wfs, nsfg, plain, durations (a
        row for each interval), or a .toml file.
    map
        Name a role's column: weight=wt, stratum=v024+v025, "birth_date=dob{n}", stratum=none. Give one for
        each role. It may also be written like {"weight": "wt"}.
    dates
        How dates are written, where the file leaves it ambiguous. One of: auto (default), cmc, dmy, mdy.
    sheet
        The sheet of a workbook.
    encoding
        The encoding of the file's text, such as windows-1251.
    month_offset
        Months to add to every date, for a calendar that is not Gregorian.
    impute
        How a date with no known month gets one: as the survey imputed it, at mid-year, or at random. One of:
        survey (default), mid-year, random.
    seed
        The seed of impute="random". Default: 1.
    pool
        Analyse the surveys as one, with the variable survey. Each keeps its weights, or all count equally.
        One of: as-given, equal.
    definitions
        A TOML file of your own variables, which come before those of `define`.

    Examples
    --------
    >>> survey = birthspan.Survey(example=True)
    """

    def __init__(
        self,
        source: Source | None = None,
        *,
        example: bool = False,
        layout: FilePath | None = None,
        map: Pairs | None = None,
        dates: str | None = None,
        sheet: str | None = None,
        encoding: str | None = None,
        month_offset: int | None = None,
        impute: str | None = None,
        seed: int | None = None,
        pool: str | None = None,
        definitions: FilePath | None = None,
    ) -> None:
        self._open(source, locals())

    def report(
        self,
        output: FilePath = "birthspan-report",
        *,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Report:
        """The whole analysis, as one HTML page and one workbook. Start here.

        Parameters
        ----------
        output
            The folder for index.html and tables.xlsx.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.report()
        """
        return self._run_report(output, locals())

    def inspect(
        self,
        *,
        table: Literal["summary", "columns"] | None = None,
    ) -> Result:
        """What was recognised: format, layout, columns used, design and counts.

        The table "summary" gives women, births, deliveries, clusters and strata.

        The table "columns" gives found.

        Parameters
        ----------
        table
            Which table. One of: summary (default), columns.

        Examples
        --------
        >>> survey.inspect()
        """
        return self._run_table("inspect", locals())

    def quality(
        self,
        *,
        table: str | None = None,
        plan: Values | None = None,
        at_age: float | None = None,
        at_duration: float | None = None,
        at_date: str | None = None,
        straddling: str | None = None,
        between_ages: Values | None = None,
        between_durations: Values | None = None,
        between_dates: Values | None = None,
        last_years: float | None = None,
        rank: int | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
    ) -> Result:
        """Digit preference, imputed or displaced dates, impossible histories and records left out;
        unweighted.

        The table "digits" gives q1, q1-expected, q2 and q2-expected.

        The table "heaping" gives share.

        The table "imputation" gives count and share.

        The table "imputed-intervals" gives count and share.

        The table "checks" gives count and share.

        The table "exclusions" gives available, kept, never-in-union, under-8, union-inside, not-in-union,
        several-unions, age-unknown and age-45+.

        The table "displacement" gives births and ratio.

        Parameters
        ----------
        table
            Which table. One of: digits (default), heaping, imputation, imputed-intervals, checks, exclusions,
            displacement.
        plan
            Which intervals are measured. Any of: closed, last-closed, open, straddling, prospective,
            prospective-all, interior. Default: closed,last-closed,open.
        at_age
            The reference point, as the woman's age. Only with plan="straddling", plan="prospective" or
            plan="prospective-all".
        at_duration
            The reference point, as time since first union. Only with plan="straddling", plan="prospective" or
            plan="prospective-all".
        at_date
            The reference point, as a calendar month. Only with plan="straddling", plan="prospective" or
            plan="prospective-all". For example, "2010-06".
        straddling
            Keep the last closed intervals that span this month, such as the start of a programme. Only with
            plan="last-closed". For example, "2010-06".
        between_ages
            The window, as two ages in years. Only with plan="interior". For example, [25, 35].
        between_durations
            The window, as years since first union. Only with plan="interior". For example, [10, 20].
        between_dates
            The window, as two calendar months, both included. Only with plan="interior". For example,
            ["2005-01", "2009-12"].
        last_years
            The window, as the years before the month of interview. Only with plan="interior".
        rank
            Keep only the interval from the window's birth N to the next. Only with plan="interior".
        from_union
            Add the interval from first union to first birth, as order 0.
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
        started_within
            Keep intervals begun at most this long before the interview. In months.
        started_before
            Keep intervals begun at least this long before the interview. In months.
        started_between
            Keep intervals begun in these months, ends included. For example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. In months.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.

        Examples
        --------
        >>> survey.quality()
        """
        return self._run_table("quality", locals())

    def intervals(
        self,
        *,
        table: str | None = None,
        plan: Values | None = None,
        at_age: float | None = None,
        at_duration: float | None = None,
        at_date: str | None = None,
        straddling: str | None = None,
        between_ages: Values | None = None,
        between_durations: Values | None = None,
        between_dates: Values | None = None,
        last_years: float | None = None,
        rank: int | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        breaks: Values | None = None,
        grouping: int | None = None,
        standardize: Pairs | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Means and distributions of interval lengths under each ascertainment plan.

        The table "summary" gives mean, sd and median.

        The table "distribution" gives share.

        The table "standardized" gives mean.

        The table "indirect" gives mean.

        The table "differences" gives mean, difference and p-value.

        The table "months" gives count and share.

        The table "correlation" gives with-order and with-rate.

        Parameters
        ----------
        table
            Which table. One of: summary (default), distribution, standardized, indirect, differences, months,
            correlation.
        plan
            Which intervals are measured. Any of: closed, last-closed, open, straddling, prospective,
            prospective-all, interior. Default: closed,last-closed,open.
        at_age
            The reference point, as the woman's age. Only with plan="straddling", plan="prospective" or
            plan="prospective-all".
        at_duration
            The reference point, as time since first union. Only with plan="straddling", plan="prospective" or
            plan="prospective-all".
        at_date
            The reference point, as a calendar month. Only with plan="straddling", plan="prospective" or
            plan="prospective-all". For example, "2010-06".
        straddling
            Keep the last closed intervals that span this month, such as the start of a programme. Only with
            plan="last-closed". For example, "2010-06".
        between_ages
            The window, as two ages in years. Only with plan="interior". For example, [25, 35].
        between_durations
            The window, as years since first union. Only with plan="interior". For example, [10, 20].
        between_dates
            The window, as two calendar months, both included. Only with plan="interior". For example,
            ["2005-01", "2009-12"].
        last_years
            The window, as the years before the month of interview. Only with plan="interior".
        rank
            Keep only the interval from the window's birth N to the next. Only with plan="interior".
        from_union
            Add the interval from first union to first birth, as order 0.
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
        started_within
            Keep intervals begun at most this long before the interview. In months.
        started_before
            Keep intervals begun at least this long before the interview. In months.
        started_between
            Keep intervals begun in these months, ends included. For example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. In months.
        breaks
            The lower ends of the classes. Default: 0,12,24,36,48,60. Only with table="distribution". For
            example, [0, 12, 24].
        grouping
            Use one of Srinivasan's six-month groupings, and its midpoints in means. One of: 1, 2.
        standardize
            The variables that are held fixed. Default: order. Only with table="standardized" or
            table="indirect".
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.intervals()
        """
        return self._run_table("intervals", locals())

    def lifetable(
        self,
        *,
        table: Literal["summary", "survival", "differences"] | None = None,
        method: Literal["actuarial", "kaplan-meier"] | None = None,
        intervals: Literal["closed-open", "last-closed-open"] | None = None,
        months: int | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Life tables of the wait to the next birth: the measure to use, since it counts open intervals too.

        The table "summary" gives q1, median, q3, quintum, trimean, restricted-mean, trapezoid-mean and
        implied-rate.

        The table "survival" gives at-risk, hazard and survival.

        The table "differences" gives quintum, difference and p-value.

        Parameters
        ----------
        table
            Which table. One of: summary (default), survival, differences.
        method
            How censored intervals count in their last month. One of: actuarial (default), kaplan-meier.
        intervals
            Which intervals enter; the second choice is biased. One of: closed-open (default),
            last-closed-open.
        months
            The duration at which the table ends. Default: 120. Only with table="summary" or table="survival".
        from_union
            Add the interval from first union to first birth, as order 0.
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
        started_within
            Keep intervals begun at most this long before the interview. In months.
        started_before
            Keep intervals begun at least this long before the interview. In months.
        started_between
            Keep intervals begun in these months, ends included. For example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. In months.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.lifetable()
        """
        return self._run_table("lifetable", locals())

    def fecundability(
        self,
        *,
        table: Literal["summary", "fit", "test"] | None = None,
        method: Literal["likelihood", "moments"] | None = None,
        dead_time: Values | None = None,
        dead_time_sd: Values | None = None,
        wastage: Values | None = None,
        wastage_time: Values | None = None,
        plan: Literal["closed", "last-closed"] | None = None,
        months: int | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """The monthly chance of conceiving, from the beta-geometric model.

        The table "summary" gives mean-fecundability, sd-fecundability, harmonic-fecundability, mean-wait, a
        and b.

        The table "fit", with method="likelihood", gives observed and fitted.

        The table "test", with method="likelihood", gives p-value, df and ratio.

        Parameters
        ----------
        table
            Which table. One of: summary (default), fit, test.
        method
            How the model is fitted. One of: likelihood (default), moments.
        dead_time
            Pregnancy plus mean amenorrhoea. Without it, the interval is that from first union, with 9 months.
        dead_time_sd
            The standard deviation of the dead time. Default: 0. Only with method="moments". In months.
        wastage
            The share of conceptions lost. Default: 0. Only with method="moments".
        wastage_time
            The time that a loss costs. Default: 5. Only with method="moments". In months.
        plan
            Which intervals give the moments. One of: closed (default), last-closed. Only with
            method="moments".
        months
            The duration at which intervals are censored. Default: 120. Only with method="likelihood".
        from_union
            Add the interval from first union to first birth, as order 0.
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
        started_within
            Keep intervals begun at most this long before the interview. In months.
        started_before
            Keep intervals begun at least this long before the interview. In months.
        started_between
            Keep intervals begun in these months, ends included. For example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. In months.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.fecundability()
        """
        return self._run_table("fecundability", locals())

    def preceding(
        self,
        *,
        table: Literal["summary", "differences"] | None = None,
        months_before: int | None = None,
        latest: bool = False,
        breaks: Values | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """The DHS report's table of birth spacing: recent births by months since the preceding birth.

        The table "summary" gives share-7-17, share-18-23, share-24-35, share-36-47, share-48-59, share-60+
        and median.

        The table "differences" gives share-0-23, difference and p-value.

        Parameters
        ----------
        table
            Which table. One of: summary (default), differences.
        months_before
            Count the births of this many months before the interview. Default: 60.
        latest
            Count only each woman's latest child.
        breaks
            The lower ends of the classes, in months, after which the shares are named. Without it, the
            summary has DHS's classes, and differences compares the share under 24 months. For example, [0,
            24, 33].
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.preceding()
        """
        return self._run_table("preceding", locals())

    def postpartum(
        self,
        *,
        table: Literal["summary", "current-status", "survival"] | None = None,
        method: Literal["current-status", "life-table"] | None = None,
        months: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Amenorrhoea, abstinence, insusceptibility and breastfeeding after a birth.

        The table "summary", with method="current-status", gives median and mean.

        The table "current-status", with method="current-status", gives share.

        The table "summary", with method="life-table", gives median and trapezoid-mean.

        The table "survival", with method="life-table", gives at-risk, hazard and survival.

        Parameters
        ----------
        table
            Which table. One of: summary (default), current-status, survival.
        method
            DHS's status at the interview, or Srinivasan's reported durations. One of: current-status
            (default), life-table.
        months
            The duration at which the life table ends. Default: 30. Only with method="life-table".
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.postpartum()
        """
        return self._run_table("postpartum", locals())

    def rates(
        self,
        *,
        table: Literal["summary", "age-specific", "regression", "regression-points", "prediction"] | None = None,
        months_before: int | None = None,
        marital: bool = False,
        units: Pairs | None = None,
        min_n: int | None = None,
        mean_open: Values | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Total, general and age-specific fertility rates, by DHS's rules.

        The table "summary" gives tfr and gfr.

        The table "age-specific" gives rate and woman-years.

        The table "regression" gives intercept, slope and r.

        The table "regression-points" gives mean-open and rate.

        The table "prediction" gives rate and typical-error.

        Parameters
        ----------
        table
            Which table. One of: summary (default), age-specific, regression, regression-points, prediction.
        months_before
            The window is months 1 to N before the interview. Default: 36.
        marital
            Count only the months and births from first union on, as the regression always does.
        units
            The variables whose categories are the points of the regression on mean open intervals. Only with
            table="regression", table="regression-points" or table="prediction".
        min_n
            Drop units with fewer open intervals. Default: 30. Only with table="regression",
            table="regression-points" or table="prediction".
        mean_open
            The mean open intervals, in months, at which rates are predicted. Only with table="prediction".
            For example, [30, 45].
        from_union
            Add the interval from first union to first birth, as order 0. Only with table="regression",
            table="regression-points" or table="prediction".
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
            Only with table="regression", table="regression-points" or table="prediction".
        started_within
            Keep intervals begun at most this long before the interview. Only with table="regression",
            table="regression-points" or table="prediction". In months.
        started_before
            Keep intervals begun at least this long before the interview. Only with table="regression",
            table="regression-points" or table="prediction". In months.
        started_between
            Keep intervals begun in these months, ends included. Only with table="regression",
            table="regression-points" or table="prediction". For example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. Only with
            table="regression", table="regression-points" or table="prediction". In months.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.rates()
        """
        return self._run_table("rates", locals())

    def progression(
        self,
        *,
        table: Literal["ratios", "summary"] | None = None,
        method: Literal["period", "cohort", "open-interval", "paired-cohort"] | None = None,
        months_before: int | None = None,
        months: int | None = None,
        plan: Literal["last-closed", "closed"] | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Parity progression ratios: the share of women with i children who go on to another.

        The table "ratios", with method="period" or method="cohort", gives ratio.

        The table "summary", with method="period" or method="cohort", gives tfr.

        The table "ratios", with method="paired-cohort", gives ratio, unadjusted, truncated and index.

        The table "ratios", with method="open-interval", gives ratio, w, mean-open, mean-closed,
        mean-square-closed, mean-remaining and mean-square-remaining.

        Parameters
        ----------
        table
            Which table. One of: ratios (default), summary.
        method
            Recent births; women of 40 or more; Srinivasan's formula; or Brass and Juárez's. One of: period
            (default), cohort, open-interval, paired-cohort.
        months_before
            The window before the interview. by="period" adds earlier windows. Default: 60. Only with
            method="period".
        months
            The time allowed for the next birth. Default: 120; for paired cohorts, 60. Only with
            method="period" or method="paired-cohort".
        plan
            Which closed intervals stand for the wait of those who go on. One of: last-closed (default),
            closed. Only with method="open-interval".
        from_union
            Add the interval from first union to first birth, as order 0. Only with method="open-interval".
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
            Only with method="open-interval".
        started_within
            Keep intervals begun at most this long before the interview. Only with method="open-interval". In
            months.
        started_before
            Keep intervals begun at least this long before the interview. Only with method="open-interval". In
            months.
        started_between
            Keep intervals begun in these months, ends included. Only with method="open-interval". For
            example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. Only with
            method="open-interval". In months.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.progression()
        """
        return self._run_table("progression", locals())

    def trends(
        self,
        *,
        table: Literal["periods", "change"] | None = None,
        periods: int | None = None,
        years: int | None = None,
        last_year: int | None = None,
        under_age: int | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Median intervals and progression by calendar period, at the same ages in every period.

        The table "periods" gives median, ratio and median-within.

        The table "change" gives difference and p-value.

        Parameters
        ----------
        table
            Which table. One of: periods (default), change.
        periods
            The number of periods. A shorter span covers older women. Default: 4.
        years
            The calendar years in each period. Default: 5.
        last_year
            The year in which the last period ends. Default: the last that ended six months before the survey.
        under_age
            Take intervals begun under this age. Default: the highest that every period covers.
        from_union
            Add the interval from first union to first birth, as order 0.
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
        started_within
            Keep intervals begun at most this long before the interview. In months.
        started_before
            Keep intervals begun at least this long before the interview. In months.
        started_between
            Keep intervals begun in these months, ends included. For example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. In months.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.trends()
        """
        return self._run_table("trends", locals())

    def hazards(
        self,
        *,
        table: Literal["coefficients", "crude", "tests", "side-by-side", "baseline", "proportionality"] | None = None,
        covariates: Pairs | None = None,
        model: Literal["cox", "piecewise", "cure"] | None = None,
        reference: Pairs | None = None,
        linear: Values | None = None,
        breaks: Values | None = None,
        months: int | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Cox, piecewise exponential and cure regressions of the wait to the next birth.

        The table "coefficients", with model="cox" or model="piecewise", gives coefficient, ratio and p-value.

        The table "crude", with model="cox" or model="piecewise", gives coefficient, ratio and p-value.

        The table "tests", with model="cox" or model="piecewise", gives p-value.

        The table "side-by-side", with model="cox" or model="piecewise", gives records, events, crude-ratio,
        ratio and p-value.

        The table "coefficients", with model="cure", gives coefficient, ratio and p-value.

        The table "baseline", with model="cox", gives survival.

        The table "baseline", with model="piecewise", gives rate.

        The table "baseline", with model="cure", gives rate and stopping.

        The table "proportionality", with model="cox" or model="piecewise", gives ratio and p-value.

        Parameters
        ----------
        table
            Which table. One of: coefficients (default), crude, tests, side-by-side, baseline,
            proportionality.
        covariates
            Any variables of `by`, and products such as "v025*v106". Unlabelled numbers are linear; all else
            is a factor. Three change during an interval: child-died, calendar-year:2000,2010 and, in
            products, months:0,36,72.
        model
            The form of the model; cure tells stopping from spacing. One of: cox (default), piecewise, cure.
        reference
            The group that a factor's others are measured against; it makes a number a factor. Default: the
            lowest. It may also be written like {"v106": 2}.
        linear
            Covariates to take as quantities, though they have labels or groups.
        breaks
            The months at which the baseline may change. Default: 0,12,24,36,48,60. Only with
            model="piecewise" or model="cure". For example, [0, 12, 24].
        months
            The length at which intervals are censored. Default: 120.
        from_union
            Add the interval from first union to first birth, as order 0.
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
        started_within
            Keep intervals begun at most this long before the interview. In months.
        started_before
            Keep intervals begun at least this long before the interview. In months.
        started_between
            Keep intervals begun in these months, ends included. For example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. In months.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.hazards(covariates=["residence", "order", "child-died"])
        """
        return self._run_table("hazards", locals())

    def describe(
        self,
        *,
        table: Literal["summary"] | None = None,
        outcome: str | None = None,
        unit: Literal["births", "women"] | None = None,
        months_before: int | None = None,
        latest: bool = False,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """An outcome of births or women, such as a short interval, in the groups of each variable, with
        tests.

        The table "summary", with unit="births", gives share, mean and p-value.

        The table "summary", with unit="women", gives share, mean and p-value.

        Parameters
        ----------
        table
            Which table. One of: summary (default).
        outcome
            What is described or explained, in quotes: a test, such as "interval < 33", or a quantity.
            Required.
        unit
            Whether each child or each woman is a record. One of: births (default), women.
        months_before
            Take the births of this many months before the interview. Default: 60. Only with unit="births".
        latest
            Take only each woman's latest child. Only with unit="births".
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.describe(outcome="interval < 33", latest=True, by=["residence", "birth-order"])
        """
        return self._run_table("describe", locals())

    def regress(
        self,
        *,
        table: Literal["coefficients", "crude", "tests", "side-by-side"] | None = None,
        outcome: str | None = None,
        unit: Literal["births", "women"] | None = None,
        months_before: int | None = None,
        latest: bool = False,
        covariates: Pairs | None = None,
        model: Literal["logistic", "poisson", "linear"] | None = None,
        reference: Pairs | None = None,
        linear: Values | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Logistic, Poisson and linear regressions of an outcome of births or women: crude and adjusted
        ratios.

        The table "coefficients", with unit="births", gives coefficient, ratio and p-value.

        The table "crude", with unit="births", gives coefficient, ratio and p-value.

        The table "tests", with unit="births", gives p-value.

        The table "side-by-side", with unit="births", gives records, events, crude-ratio, ratio, p-value,
        crude-coefficient and coefficient.

        The table "coefficients", with unit="women", gives coefficient, ratio and p-value.

        The table "crude", with unit="women", gives coefficient, ratio and p-value.

        The table "tests", with unit="women", gives p-value.

        The table "side-by-side", with unit="women", gives records, events, crude-ratio, ratio, p-value,
        crude-coefficient and coefficient.

        Parameters
        ----------
        table
            Which table. One of: coefficients (default), crude, tests, side-by-side.
        outcome
            What is described or explained, in quotes: a test, such as "interval < 33", or a quantity.
            Required.
        unit
            Whether each child or each woman is a record. One of: births (default), women.
        months_before
            Take the births of this many months before the interview. Default: 60. Only with unit="births".
        latest
            Take only each woman's latest child. Only with unit="births".
        covariates
            Any variables of `by`, and products such as "v025*v106". Unlabelled numbers are linear; all else
            is a factor.
        model
            Odds ratios, prevalence ratios or differences. Default: logistic for a test, and otherwise linear.
            One of: logistic, poisson, linear.
        reference
            The group that a factor's others are measured against; it makes a number a factor. Default: the
            lowest. It may also be written like {"v106": 2}.
        linear
            Covariates to take as quantities, though they have labels or groups.
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.regress(outcome="interval < 33", latest=True, covariates=["residence", "birth-order"])
        """
        return self._run_table("regress", locals())

    def mortality(
        self,
        *,
        table: Literal["rates", "risk", "coefficients", "crude", "tests", "side-by-side"] | None = None,
        months_before: int | None = None,
        covariates: Pairs | None = None,
        reference: Pairs | None = None,
        linear: Values | None = None,
        months: int | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Child survival by the preceding interval: DHS's rates, its table of high-risk fertility, and a Cox
        model.

        The table "rates" gives neonatal, postneonatal, infant, child and under-five.

        The table "risk" gives share-births, risk-ratio and share-women.

        The table "coefficients" gives coefficient, ratio and p-value.

        The table "crude" gives coefficient, ratio and p-value.

        The table "tests" gives p-value.

        The table "side-by-side" gives records, events, crude-ratio, ratio and p-value.

        Parameters
        ----------
        table
            Which table. One of: rates (default), risk, coefficients, crude, tests, side-by-side.
        months_before
            The window before the interview. Default: 120, or 60 for the table of risk.
        covariates
            Any variables of `by`, and products such as "v025*v106". Unlabelled numbers are linear; all else
            is a factor. Only with table="coefficients", table="crude", table="tests" or table="side-by-side".
        reference
            The group that a factor's others are measured against; it makes a number a factor. Default: the
            lowest. Only with table="coefficients", table="crude", table="tests" or table="side-by-side". It
            may also be written like {"v106": 2}.
        linear
            Covariates to take as quantities, though they have labels or groups. Only with
            table="coefficients", table="crude", table="tests" or table="side-by-side".
        months
            The age at which children are censored. Default: 60. Only with table="coefficients",
            table="crude", table="tests" or table="side-by-side".
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.mortality()
        """
        return self._run_table("mortality", locals())

    def renewal(
        self,
        *,
        table: Literal["summary", "stopping", "fit"] | None = None,
        amenorrhoea: Values | None = None,
        under_age: int | None = None,
        breaks: Values | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """Fecundability, amenorrhoea and stopping, from closed and open intervals together.

        The table "summary" gives mean-fecundability, sd-fecundability, mean-amenorrhoea, sd-amenorrhoea,
        mean-open and mean-open-pooled.

        The table "stopping" gives share.

        The table "fit" gives share and fitted.

        Parameters
        ----------
        table
            Which table. One of: summary (default), stopping, fit.
        amenorrhoea
            Amenorrhoea in months, taken as known. Without it, it is fitted to who is amenorrhoeic now.
        under_age
            Follow each woman's conceptions up to this age. Default: 30.
        breaks
            The lower ends of the classes of length. Default: 0,12,...,96. Only with table="fit". For example,
            [0, 12, 24].
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.renewal()
        """
        return self._run_table("renewal", locals())

    def conception_rate(
        self,
        *,
        table: Literal["summary", "fit"] | None = None,
        dead_time: float | None = None,
        min_duration: float | None = None,
        breaks: Values | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """The conception rate implied by the open intervals of women long in union.

        The table "summary" gives rate, wait, mean-closed and mean-open.

        The table "fit" gives share and fitted.

        Parameters
        ----------
        table
            Which table. One of: summary (default), fit.
        dead_time
            Gestation plus amenorrhoea. Default: 12. In months.
        min_duration
            Take mothers at least this long past first union; 0 takes all. Default: 10.
        breaks
            The lower ends of the classes of open intervals. Default: 0,6,...,120. Only with table="fit". For
            example, [0, 12, 24].
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.conception_rate(dead_time=20)
        """
        return self._run_table("conception-rate", locals())

    def straddling(
        self,
        *,
        table: Literal["summary", "fit", "hazards"] | None = None,
        amenorrhoea: float | None = None,
        sd_amenorrhoea: float | None = None,
        at_age: float | None = None,
        at_duration: float | None = None,
        at_date: str | None = None,
        breaks: Values | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """The intervals under way at the interview: how many will close, and how long they will be.

        The table "summary" gives share-closing, mean-projected, sd-projected, mean, mean-renewal, mean-open,
        sd-open, mean-closed, observed, sd, pi1, pi2, pi3 and pi5.

        The table "fit" gives share and fitted.

        The table "hazards" gives hazard and fitted.

        Parameters
        ----------
        table
            Which table. One of: summary (default), fit, hazards.
        amenorrhoea
            The mean length of amenorrhoea after a birth, which adds Sehgal's own estimate. For a DHS survey,
            postpartum() gives it. Only with table="summary". In months.
        sd_amenorrhoea
            Its standard deviation. Default: 0. Only with `amenorrhoea`. Only with table="summary". In months.
        at_age
            The reference point, as the woman's age.
        at_duration
            The reference point, as time since first union.
        at_date
            The reference point, as a calendar month. For example, "2010-06".
        breaks
            The lower ends of the classes of open intervals. Default: 0,6,...,120. Only with table="fit". For
            example, [0, 12, 24].
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.straddling()
        """
        return self._run_table("straddling", locals())

    def contraception(
        self,
        *,
        table: Literal["summary", "counts", "intervals"] | None = None,
        method: Literal["counts", "moments", "histories"] | None = None,
        between_ages: Values | None = None,
        between_durations: Values | None = None,
        between_dates: Values | None = None,
        last_years: float | None = None,
        rank: int | None = None,
        dead_time: float | None = None,
        amenorrhoea: Values | None = None,
        under_age: int | None = None,
        breaks: Values | None = None,
        by: Pairs | None = None,
        each: Pairs | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
        variance: Literal["linearized", "jackknife", "none"] | None = None,
        level: float | None = None,
    ) -> Result:
        """How far women lower their fertility in a window. It infers use from births, and is not reported
        use.

        The table "summary", with method="counts" or method="moments", gives reduction, rate, rate-users,
        effectiveness, users and deviance.

        The table "counts", with method="counts" or method="moments", gives share and fitted.

        The table "intervals", with method="counts" or method="moments", gives share and fitted.

        The table "summary", with method="histories", gives reduction, rate, rate-users, effectiveness and
        users.

        The table "intervals", with method="histories", gives share and fitted.

        Parameters
        ----------
        table
            Which table. One of: summary (default), counts, intervals.
        method
            What the model is fitted to: counts of births in the window, three moments of its intervals, or
            whole histories. Only the last can tell a user from a subfecund woman. One of: counts (default),
            moments, histories.
        between_ages
            The window, as two ages in years. For example, [25, 35].
        between_durations
            The window, as years since first union. For example, [10, 20].
        between_dates
            The window, as two calendar months, both included. For example, ["2005-01", "2009-12"].
        last_years
            The window, as the years before the month of interview.
        rank
            Keep only the interval from the window's birth N to the next. Only with method="moments" or
            table="intervals".
        dead_time
            Gestation plus amenorrhoea. Default: 12. Only with method="counts" or method="moments". In months.
        amenorrhoea
            Amenorrhoea in months, taken as known. Without it, it is fitted to who is amenorrhoeic now. Only
            with method="histories".
        under_age
            Follow each woman's conceptions up to this age. Default: 30. Only with method="histories".
        breaks
            The lower ends of the classes of length. Default: 0,12,...,96. Only with table="intervals". For
            example, [0, 12, 24].
        by
            Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start,
            period, duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons,
            daughters, previous-interval, age-at-end, interval, age-at-birth, birth-year, sex, alive,
            age-at-death or multiple. v133:0,1,7 cuts a number.
        each
            Variables of `by`, taken one after another and not crossed.
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.
        variance
            How standard errors are found. One of: linearized (default), jackknife, none.
        level
            The confidence level. Default: 0.95.

        Examples
        --------
        >>> survey.contraception(method="histories", between_ages=[25, 35])
        """
        return self._run_table("contraception", locals())

    def export(
        self,
        *,
        keep: Pairs | None = None,
        unit: Literal["intervals", "births", "women"] | None = None,
        months_before: int | None = None,
        latest: bool = False,
        plan: Values | None = None,
        at_age: float | None = None,
        at_duration: float | None = None,
        at_date: str | None = None,
        straddling: str | None = None,
        between_ages: Values | None = None,
        between_durations: Values | None = None,
        between_dates: Values | None = None,
        last_years: float | None = None,
        rank: int | None = None,
        from_union: bool = False,
        rules: Literal["standard", "srinivasan-1", "srinivasan-2"] | None = None,
        started_within: int | None = None,
        started_before: int | None = None,
        started_between: Values | None = None,
        ended_within: int | None = None,
        orders: Values | None = None,
        where: Values | None = None,
        define: Pairs | None = None,
        missing: Pairs | None = None,
        unweighted: bool = False,
    ) -> pd.DataFrame:
        """One row for each interval, birth or woman, with its weight, cluster and stratum, for R or Stata.

        Parameters
        ----------
        keep
            Variables to add: columns of the file, or any name that `by` takes.
        unit
            What a row stands for. One of: intervals (default), births, women.
        months_before
            Write the children born in this many months before the interview. Default: 60. Only with
            unit="births".
        latest
            Write only each woman's latest child. Only with unit="births".
        plan
            Which intervals are written; by default every closed and open one, woman by woman. Any of: closed,
            last-closed, open, straddling, prospective, prospective-all, interior.
        at_age
            The reference point, as the woman's age. Only with plan="straddling", plan="prospective" or
            plan="prospective-all".
        at_duration
            The reference point, as time since first union. Only with plan="straddling", plan="prospective" or
            plan="prospective-all".
        at_date
            The reference point, as a calendar month. Only with plan="straddling", plan="prospective" or
            plan="prospective-all". For example, "2010-06".
        straddling
            Keep the last closed intervals that span this month, such as the start of a programme. Only with
            plan="last-closed". For example, "2010-06".
        between_ages
            The window, as two ages in years. Only with plan="interior". For example, [25, 35].
        between_durations
            The window, as years since first union. Only with plan="interior". For example, [10, 20].
        between_dates
            The window, as two calendar months, both included. Only with plan="interior". For example,
            ["2005-01", "2009-12"].
        last_years
            The window, as the years before the month of interview. Only with plan="interior".
        rank
            Keep only the interval from the window's birth N to the next. Only with plan="interior".
        from_union
            Add the interval from first union to first birth, as order 0.
        rules
            Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.
        started_within
            Keep intervals begun at most this long before the interview. In months.
        started_before
            Keep intervals begun at least this long before the interview. In months.
        started_between
            Keep intervals begun in these months, ends included. For example, ["2000-01", "2004-12"].
        ended_within
            Keep intervals that closed at most this long before the interview, and open ones. In months.
        orders
            Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one
            group. For example, ["1", "2", "3-4", "5+"].
        where
            A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all
            must hold.
        define
            A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for
            each. It may also be written like {"schooled": "v106 >= 1"}.
        missing
            The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column.
            Without it, special codes are missing where a column is used as a quantity. It may also be written
            like {"v133": [97, 98]}.
        unweighted
            Give every woman a weight of 1; clusters and strata stay.

        Examples
        --------
        >>> survey.export()
        """
        return self._run_export(locals())


def sensitivity(
    *,
    table: Literal["response", "truncation"] | None = None,
    change: Pairs | None = None,
    after: Values | None = None,
    by: Literal["age"] | None = None,
    each: Literal["age"] | None = None,
    replicates: int | None = None,
    women: int | None = None,
    seed: int | None = None,
    scenario: FilePath | None = None,
    set: Pairs | None = None,
) -> Result:
    """How each measure follows a known change in fertility, and its truncation bias, by simulation.

    The table "response" gives baseline, change, long-run and response.

    The table "truncation" gives mean, true-mean and bias.

    Parameters
    ----------
    table
        Which table. One of: response (default), truncation.
    change
        Multiply one of fecundability, amenorrhoea, loss, infant-death, stopping. Default: fecundability=0.7.
        Only with table="response". It may also be written like {"fecundability": 0.7}.
    after
        The months from the change to the interview. Default: 12,36,60,120,180. Only with table="response".
        For example, [12, 36].
    by
        Follow each measure within five-year groups of age too. One of: age. Only with table="response".
    each
        As `by`, under the keys variable and group. One of: age. Only with table="response".
    replicates
        The surveys simulated, with consecutive seeds. Default: 10.
    women
        The women in each survey. Default: 20000.
    seed
        The seed of the first survey. Default: 1.
    scenario
        The population and its survey: a file, or one of default, bare, shukla, interior, sehgal.
    set
        Change one key of the scenario, in TOML: users=0.4, "ages=[20,44]". There may be several. An unknown
        key lists them all. It may also be written like {"ages": [20, 44]}.

    Examples
    --------
    >>> birthspan.sensitivity(after=[12, 60], women=5000)
    """
    return run_formula("sensitivity", locals())


def model_open(
    *,
    table: Literal["summary", "density"] | None = None,
    rate: Values | None = None,
    dead_time: Values | None = None,
    class_: Values | None = None,
    duration: Values | None = None,
    gestation: Values | None = None,
    mean_open: Values | None = None,
    months: Values | None = None,
    as_printed: bool = False,
) -> Result:
    """The open interval at a given conception rate, or the rate behind a mean open interval (Shukla, Tiwari
    and Yadava).

    The table "summary", with `rate` or `class_`, gives mean, second-moment, sd, mean-closed, mean-pooled and
    share-with-birth.

    The table "summary", with `mean_open`, gives rate, wait and mean-closed.

    The table "density", with `rate` or `class_`, gives density.

    Parameters
    ----------
    table
        Which table. One of: summary (default), density.
    rate
        Conceptions per month at risk.
    dead_time
        Gestation plus amenorrhoea. In months.
    class_
        One class of a mixed population, in place of `rate` and `dead_time`. There may be several. Write each
        as RATE:DEAD-TIME:SHARE.
    duration
        The time since union. Default: long enough for a steady state. In months.
    gestation
        From conception to birth. Default: 9. Only with `duration`. In months.
    mean_open
        Find the rate that gives this mean open interval, in place of `rate`. In months.
    months
        The lengths at which the density is given. Default: 0,6,...,120. Only with table="density". For
        example, [0, 6, 12].
    as_printed
        Use the paper's erroneous second moment, which gives its Table 1.

    Examples
    --------
    >>> birthspan.model_open(rate=[0.05, 0.1], dead_time=15)
    """
    return run_formula("model open", locals())


def model_interior(
    *,
    table: Literal["summary", "density", "counts"] | None = None,
    rate: Values | None = None,
    dead_time: Values | None = None,
    window: Values | None = None,
    users: Values | None = None,
    effectiveness: Values | None = None,
    gestation: Values | None = None,
    rank: Values | None = None,
    months: Values | None = None,
    as_printed: bool = False,
) -> Result:
    """Intervals and births within a window in which some women use contraception.

    The table "summary" gives mean, sd, intervals-per-woman and share-from-users.

    The table "density" gives density.

    The table "counts" gives share.

    Parameters
    ----------
    table
        Which table. One of: summary (default), density, counts.
    rate
        Conceptions per month at risk, without contraception. Required.
    dead_time
        Gestation plus amenorrhoea. Required. In months.
    window
        The length of the window. Required. In months.
    users
        The share of women who use contraception from the window's opening. Default: 0.
    effectiveness
        The share of a user's rate that contraception removes. Default: 0.
    gestation
        From conception to birth. Default: 9. In months.
    rank
        Rank 1 joins the window's first two births. Default: all. Only with table="summary" or
        table="density".
    months
        The lengths at which the density is given. Default: 0,6,...,120. Only with table="density". For
        example, [0, 6, 12].
    as_printed
        Mix users and others as the paper does, by their shares of women. Only with table="summary" or
        table="density".

    Examples
    --------
    >>> birthspan.model_interior(rate=0.08, dead_time=15, window=120, users=0.4, effectiveness=0.7)
    """
    return run_formula("model interior", locals())


def model_straddling(
    *,
    table: Literal["summary"] | None = None,
    mean_open: Values | None = None,
    sd_open: Values | None = None,
    mean_closed: Values | None = None,
    amenorrhoea: Values | None = None,
    sd_closed: Values | None = None,
    sd_amenorrhoea: Values | None = None,
    pi1: Values | None = None,
) -> Result:
    """The mean interval that spans a survey's date, from the open and closed means (Sehgal).

    The table "summary" gives mean, sd, wait, pi1, pi2, pi3, pi5 and mean-renewal.

    Parameters
    ----------
    table
        Which table. One of: summary (default).
    mean_open
        The mean open interval. Required. In months.
    sd_open
        The standard deviation of the open interval. Required. In months.
    mean_closed
        The mean closed interval. Required. In months.
    amenorrhoea
        The mean length of amenorrhoea; the paper takes 5. Required. In months.
    sd_closed
        The standard deviation of the closed interval, to get the straddling interval's. In months.
    sd_amenorrhoea
        The standard deviation of amenorrhoea, if it varies. Only with `sd_closed`. In months.
    pi1
        Use this for the chance of nine months without conception.

    Examples
    --------
    >>> birthspan.model_straddling(mean_open=24.8, sd_open=14.9, mean_closed=27.2, amenorrhoea=5)
    """
    return run_formula("model straddling", locals())


def model_fecundability(
    *,
    table: Literal["summary"] | None = None,
    mean: Values | None = None,
    sd: Values | None = None,
    dead_time: Values | None = None,
    dead_time_sd: Values | None = None,
    wastage: Values | None = None,
    wastage_time: Values | None = None,
) -> Result:
    """The beta-geometric model from the mean and standard deviation of closed intervals.

    The table "summary" gives mean-fecundability, sd-fecundability, harmonic-fecundability, mean-wait, a and
    b.

    Parameters
    ----------
    table
        Which table. One of: summary (default).
    mean
        The mean closed interval. Required. In months.
    sd
        The standard deviation of the closed interval. Required. In months.
    dead_time
        Pregnancy plus mean amenorrhoea. Without it, the interval is that from first union, with 9 months.
    dead_time_sd
        The standard deviation of the dead time. Default: 0. In months.
    wastage
        The share of conceptions lost. Default: 0.
    wastage_time
        The time that a loss costs. Default: 5. In months.

    Examples
    --------
    >>> birthspan.model_fecundability(mean=23.06, sd=18.7, wastage=[0, 0.1, 0.2])
    """
    return run_formula("model fecundability", locals())


def model_progression(
    *,
    table: Literal["summary"] | None = None,
    mean_open: Values | None = None,
    mean_closed: Values | None = None,
    sd_closed: Values | None = None,
    mean_square_closed: Values | None = None,
    mean_remaining: Values | None = None,
    sd_remaining: Values | None = None,
    mean_square_remaining: Values | None = None,
) -> Result:
    """Parity progression from the mean open interval: Srinivasan's figure, and the corrected ratio.

    The table "summary" gives w and ratio.

    Parameters
    ----------
    table
        Which table. One of: summary (default).
    mean_open
        The mean open interval of women under 45 at one order. Required. In months.
    mean_closed
        The mean closed interval of that order. Required. In months.
    sd_closed
        Its standard deviation. In months.
    mean_square_closed
        Its mean square, in place of `sd_closed`.
    mean_remaining
        The mean time from the start of the open interval to the 45th birthday. Required. In months.
    sd_remaining
        Its standard deviation. In months.
    mean_square_remaining
        Its mean square, in place of `sd_remaining`.

    Examples
    --------
    >>> birthspan.model_progression(
    ...     mean_open=60,
    ...     mean_closed=32,
    ...     sd_closed=18,
    ...     mean_remaining=220,
    ...     sd_remaining=50,
    ... )
    """
    return run_formula("model progression", locals())


def model_digits(
    frequencies: Frequencies,
    *,
    table: Literal["summary"] | None = None,
) -> Result:
    """Digit preference quotients from a frequency table of lengths.

    The table "summary" gives q1, q1-expected, q2 and q2-expected.

    Parameters
    ----------
    frequencies
        A table with the columns months and count, in any format that is read. Give its file, or a data frame.
    table
        Which table. One of: summary (default).

    Examples
    --------
    >>> birthspan.model_digits(pandas.DataFrame({"months": range(12, 48), "count": range(60, 24, -1)}))
    """
    return run_formula("model digits", locals(), frequencies)


def model_fit(
    frequencies: Frequencies | None = None,
    *,
    table: Literal["summary", "fit"] | None = None,
    plan: Literal["closed", "open", "interior"] | None = None,
    law: Values | None = None,
    dead_time: Values | None = None,
    window: float | None = None,
    classes: Values | None = None,
    counts: Values | None = None,
    unit: Literal["months", "years"] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Result:
    """The papers' laws, fitted to a frequency table of lengths by maximum likelihood.

    The table "summary" gives rate, rate-2, share-2, sd-rate, log-likelihood, aic, chi-square, df and p-value.

    The table "fit" gives observed and expected.

    Parameters
    ----------
    frequencies
        A table with the columns months (or years) and count. A class is like 9-14, 60+ or 12. Give its file,
        or a data frame.
    table
        Which table. One of: summary (default), fit.
    plan
        Which intervals the table counts. One of: closed (default), open, interior.
    law
        How the rate of conception differs between women. Several laws are fitted in turn. Any of:
        exponential, two-rates, gamma. Default: exponential.
    dead_time
        Gestation plus amenorrhoea, in months. 12:0.6,21:0.4 gives 60% of women 12 and the others 21; 12,15
        tries each in turn. Required.
    window
        The length of the window that the intervals lie in. Only with plan="interior". In months.
    classes
        The classes of the table, in place of a file. For example, ["0-11", "12-23", "24+"].
    counts
        The number of intervals in each of those classes. For example, [40, 310, 250].
    unit
        The unit of those classes. One of: months (default), years.
    sheet
        The sheet of a workbook.
    encoding
        The encoding of the file's text, such as windows-1251.

    Examples
    --------
    >>> birthspan.model_fit(
    ...     law=["exponential", "gamma"],
    ...     dead_time=12,
    ...     classes=["12-23", "24-35", "36-47", "48-71", "72+"],
    ...     counts=[520, 230, 110, 85, 55],
    ... )
    """
    return run_formula("model fit", locals(), frequencies)


def extract(
    file: FilePath,
    *,
    columns: Values | None = None,
    labels: bool = False,
    sheet: str | None = None,
    encoding: str | None = None,
) -> pd.DataFrame:
    """A file's own columns, as a data frame.

    Parameters
    ----------
    file
        Any readable file, or the zip or folder that holds it.
    columns
        The columns to copy; "b3_{n}" stands for all its slots. Default: all.
    labels
        Write each value's label in place of its code.
    sheet
        The sheet of a workbook.
    encoding
        The encoding of the file's text, such as windows-1251.

    Examples
    --------
    >>> birthspan.extract("zzir.dta", columns=["caseid", "v025"])
    """
    return run_extract(file, locals())


def simulate(
    *,
    scenario: FilePath | None = None,
    set: Pairs | None = None,
    women: int | None = None,
    seed: int | None = None,
) -> pd.DataFrame:
    """A survey of a population whose truth is known, which every command reads.

    Parameters
    ----------
    scenario
        The population and its survey: a file, or one of default, bare, shukla, interior, sehgal.
    set
        Change one key of the scenario, in TOML: users=0.4, "ages=[20,44]". There may be several. An unknown
        key lists them all. It may also be written like {"ages": [20, 44]}.
    women
        The women interviewed. Default: 5000.
    seed
        One seed gives one survey, on any machine. Default: 1.

    Examples
    --------
    >>> birthspan.simulate(women=500, seed=7)
    """
    return run_simulate(locals())


def truth(
    *,
    scenario: FilePath | None = None,
    set: Pairs | None = None,
    women: int | None = None,
    seed: int | None = None,
) -> Result:
    """The true values of a simulated survey, from its women's complete histories.

    Give it the arguments that you gave to simulate().

    Parameters
    ----------
    scenario
        The population and its survey: a file, or one of default, bare, shukla, interior, sehgal.
    set
        Change one key of the scenario, in TOML: users=0.4, "ages=[20,44]". There may be several. An unknown
        key lists them all. It may also be written like {"ages": [20, 44]}.
    women
        The women interviewed. Default: 5000.
    seed
        One seed gives one survey, on any machine. Default: 1.

    Examples
    --------
    >>> birthspan.truth(women=500, seed=7)
    """
    return run_truth(locals())
