% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_quality}
\alias{bs_quality}
\title{Digit preference, imputed or displaced dates, impossible histories and records left out; unweighted}
\description{
Digit preference, imputed or displaced dates, impossible histories and records left out; unweighted.

The table "digits" gives q1, q1-expected, q2 and q2-expected.

The table "heaping" gives share.

The table "imputation" gives count and share.

The table "imputed-intervals" gives count and share.

The table "checks" gives count and share.

The table "exclusions" gives available, kept, never-in-union, under-8, union-inside, not-in-union,
several-unions, age-unknown and age-45+.

The table "displacement" gives births and ratio.
}
\usage{
bs_quality(
  survey,
  table = NULL,
  plan = NULL,
  at_age = NULL,
  at_duration = NULL,
  at_date = NULL,
  straddling = NULL,
  between_ages = NULL,
  between_durations = NULL,
  between_dates = NULL,
  last_years = NULL,
  rank = NULL,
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
  missing = NULL
)
}
\arguments{
\item{survey}{
A survey from \code{\link{bs_survey}}.}
\item{table}{
Which table. One of: digits (default), heaping, imputation, imputed-intervals, checks, exclusions,
displacement.}
\item{plan}{
Which intervals are measured. Any of: closed, last-closed, open, straddling, prospective, prospective-all,
interior. Default: closed,last-closed,open.}
\item{at_age}{
The reference point, as the woman's age. Only with plan = "straddling", plan = "prospective" or plan =
"prospective-all".}
\item{at_duration}{
The reference point, as time since first union. Only with plan = "straddling", plan = "prospective" or plan =
"prospective-all".}
\item{at_date}{
The reference point, as a calendar month. Only with plan = "straddling", plan = "prospective" or plan =
"prospective-all". For example, "2010-06".}
\item{straddling}{
Keep the last closed intervals that span this month, such as the start of a programme. Only with plan =
"last-closed". For example, "2010-06".}
\item{between_ages}{
The window, as two ages in years. Only with plan = "interior". For example, c(25, 35).}
\item{between_durations}{
The window, as years since first union. Only with plan = "interior". For example, c(10, 20).}
\item{between_dates}{
The window, as two calendar months, both included. Only with plan = "interior". For example, c("2005-01",
"2009-12").}
\item{last_years}{
The window, as the years before the month of interview. Only with plan = "interior".}
\item{rank}{
Keep only the interval from the window's birth N to the next. Only with plan = "interior".}
\item{from_union}{
Add the interval from first union to first birth, as order 0.}
\item{rules}{
Which women and intervals are eligible. One of: standard (default), srinivasan-1, srinivasan-2.}
\item{started_within}{
Keep intervals begun at most this long before the interview. In months.}
\item{started_before}{
Keep intervals begun at least this long before the interview. In months.}
\item{started_between}{
Keep intervals begun in these months, ends included. For example, c("2000-01", "2004-12").}
\item{ended_within}{
Keep intervals that closed at most this long before the interview, and open ones. In months.}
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
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  survey <- bs_survey(example = TRUE)
  bs_quality(survey)
}
}
