% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_rates}
\alias{bs_rates}
\title{Total, general and age-specific fertility rates, by DHS's rules}
\description{
Total, general and age-specific fertility rates, by DHS's rules.

The table "summary" gives tfr and gfr.

The table "age-specific" gives rate and woman-years.

The table "regression" gives intercept, slope and r.

The table "regression-points" gives mean-open and rate.

The table "prediction" gives rate and typical-error.
}
\usage{
bs_rates(
  survey,
  table = NULL,
  months_before = NULL,
  marital = FALSE,
  units = NULL,
  min_n = NULL,
  mean_open = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
)
}
\arguments{
\item{survey}{
A survey from \code{\link{bs_survey}}.}
\item{table}{
Which table. One of: summary (default), age-specific, regression, regression-points, prediction.}
\item{months_before}{
The window is months 1 to N before the interview. Default: 36.}
\item{marital}{
Count only the months and births from first union on, as the regression always does.}
\item{units}{
The variables whose categories are the points of the regression on mean open intervals. Only with table =
"regression", table = "regression-points" or table = "prediction".}
\item{min_n}{
Drop units with fewer open intervals. Default: 30. Only with table = "regression", table = "regression-points"
or table = "prediction".}
\item{mean_open}{
The mean open intervals, in months, at which rates are predicted. Only with table = "prediction". For example,
c(30, 45).}
\item{from_union}{
Add the interval from first union to first birth, as order 0. Only with table = "regression", table =
"regression-points" or table = "prediction".}
\item{rules}{
Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2. Only with
table = "regression", table = "regression-points" or table = "prediction".}
\item{started_within}{
Keep intervals begun at most this long before the interview. Only with table = "regression", table =
"regression-points" or table = "prediction". In months.}
\item{started_before}{
Keep intervals begun at least this long before the interview. Only with table = "regression", table =
"regression-points" or table = "prediction". In months.}
\item{started_between}{
Keep intervals begun in these months, ends included. Only with table = "regression", table =
"regression-points" or table = "prediction". For example, c("2000-01", "2004-12").}
\item{ended_within}{
Keep intervals that closed at most this long before the interview, and open ones. Only with table =
"regression", table = "regression-points" or table = "prediction". In months.}
\item{by}{
Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start, period,
duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons, daughters, previous-interval,
age-at-end, interval, age-at-birth, birth-year, sex, alive, age-at-death or multiple. v133:0,1,7 cuts a
number.}
\item{each}{
Variables of \code{by}, taken one after another and not crossed.}
\item{orders}{
Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one group. For
example, c("1", "2", "3-4", "5+").}
\item{where}{
A domain, in quotes: "v106=2,3", "age>=35", "v025 = 1 or v106 >= 2". If there are several, all must hold.}
\item{define}{
A variable of your own, in quotes: "schooled = v106 >= 1", "ages = cut(age, 15, 30)". Give one for each. It
may also be written like list(schooled = "v106 >= 1").}
\item{missing}{
The codes of a column that are missing: "v133=97,98,99", or "v133=none". Give one for each column. Without it,
special codes are missing where a column is used as a quantity. It may also be written like list(v133 = c(97,
98)).}
\item{unweighted}{
Give every woman a weight of 1; clusters and strata stay.}
\item{variance}{
How standard errors are found. One of: linearized (default), jackknife, none.}
\item{level}{
The confidence level. Default: 0.95.}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  survey <- bs_survey(example = TRUE)
  bs_rates(survey)
}
}
