% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_export}
\alias{bs_export}
\title{One row for each interval, birth or woman, with its weight, cluster and stratum, for R or Stata}
\description{
One row for each interval, birth or woman, with its weight, cluster and stratum, for R or Stata.
}
\usage{
bs_export(
  survey,
  keep = NULL,
  unit = NULL,
  months_before = NULL,
  latest = FALSE,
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
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE
)
}
\arguments{
\item{survey}{
A survey from \code{\link{bs_survey}}.}
\item{keep}{
Variables to add: columns of the file, or any name that \code{by} takes.}
\item{unit}{
What a row stands for. One of: intervals (default), births, women.}
\item{months_before}{
Write the children born in this many months before the interview. Default: 60. Only with unit = "births".}
\item{latest}{
Write only each woman's latest child. Only with unit = "births".}
\item{plan}{
Which intervals are written; by default every closed and open one, woman by woman. Any of: closed,
last-closed, open, straddling, prospective, prospective-all, interior.}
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
}
\value{
A data frame. See \code{\link{bs_left_out}}.
}
\examples{
if (!is.na(bs_program())) {
  survey <- bs_survey(example = TRUE)
  bs_export(survey) |> head()
}
}
