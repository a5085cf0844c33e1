% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_progression}
\alias{bs_progression}
\title{Parity progression ratios: the share of women with i children who go on to another}
\description{
Parity progression ratios: the share of women with i children who go on to another.

The table "ratios", with method = "period" or method = "cohort", gives ratio.

The table "summary", with method = "period" or method = "cohort", gives tfr.

The table "ratios", with method = "paired-cohort", gives ratio, unadjusted, truncated and index.

The table "ratios", with method = "open-interval", gives ratio, w, mean-open, mean-closed, mean-square-closed,
mean-remaining and mean-square-remaining.
}
\usage{
bs_progression(
  survey,
  table = NULL,
  method = NULL,
  months_before = NULL,
  months = NULL,
  plan = NULL,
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
Which table. One of: ratios (default), summary.}
\item{method}{
Recent births; women of 40 or more; Srinivasan's formula; or Brass and Juárez's. One of: period (default),
cohort, open-interval, paired-cohort.}
\item{months_before}{
The window before the interview. by = "period" adds earlier windows. Default: 60. Only with method = "period".}
\item{months}{
The time allowed for the next birth. Default: 120; for paired cohorts, 60. Only with method = "period" or
method = "paired-cohort".}
\item{plan}{
Which closed intervals stand for the wait of those who go on. One of: last-closed (default), closed. Only with
method = "open-interval".}
\item{from_union}{
Add the interval from first union to first birth, as order 0. Only with method = "open-interval".}
\item{rules}{
Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2. Only with
method = "open-interval".}
\item{started_within}{
Keep intervals begun at most this long before the interview. Only with method = "open-interval". In months.}
\item{started_before}{
Keep intervals begun at least this long before the interview. Only with method = "open-interval". In months.}
\item{started_between}{
Keep intervals begun in these months, ends included. Only with method = "open-interval". For example,
c("2000-01", "2004-12").}
\item{ended_within}{
Keep intervals that closed at most this long before the interview, and open ones. Only with method =
"open-interval". In months.}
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
  bs_progression(survey)
}
}
