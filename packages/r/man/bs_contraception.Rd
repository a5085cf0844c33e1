% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_contraception}
\alias{bs_contraception}
\title{How far women lower their fertility in a window}
\description{
How far women lower their fertility in a window. It infers use from births, and is not reported use.

The table "summary", with method = "counts" or method = "moments", gives reduction, rate, rate-users,
effectiveness, users and deviance.

The table "counts", with method = "counts" or method = "moments", gives share and fitted.

The table "intervals", with method = "counts" or method = "moments", gives share and fitted.

The table "summary", with method = "histories", gives reduction, rate, rate-users, effectiveness and users.

The table "intervals", with method = "histories", gives share and fitted.
}
\usage{
bs_contraception(
  survey,
  table = NULL,
  method = NULL,
  between_ages = NULL,
  between_durations = NULL,
  between_dates = NULL,
  last_years = NULL,
  rank = NULL,
  dead_time = NULL,
  amenorrhoea = NULL,
  under_age = NULL,
  breaks = NULL,
  by = NULL,
  each = NULL,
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
Which table. One of: summary (default), counts, intervals.}
\item{method}{
What the model is fitted to: counts of births in the window, three moments of its intervals, or whole
histories. Only the last can tell a user from a subfecund woman. One of: counts (default), moments, histories.}
\item{between_ages}{
The window, as two ages in years. For example, c(25, 35).}
\item{between_durations}{
The window, as years since first union. For example, c(10, 20).}
\item{between_dates}{
The window, as two calendar months, both included. For example, c("2005-01", "2009-12").}
\item{last_years}{
The window, as the years before the month of interview.}
\item{rank}{
Keep only the interval from the window's birth N to the next. Only with method = "moments" or table =
"intervals".}
\item{dead_time}{
Gestation plus amenorrhoea. Default: 12. Only with method = "counts" or method = "moments". In months.}
\item{amenorrhoea}{
Amenorrhoea in months, taken as known. Without it, it is fitted to who is amenorrhoeic now. Only with method =
"histories".}
\item{under_age}{
Follow each woman's conceptions up to this age. Default: 30. Only with method = "histories".}
\item{breaks}{
The lower ends of the classes of length. Default: 0,12,...,96. Only with table = "intervals". For example,
c(0, 12, 24).}
\item{by}{
Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start, period,
duration, birth-order, preceding-sex, preceding-alive, imputed, first-use, sons, daughters, previous-interval,
age-at-end, interval, age-at-birth, birth-year, sex, alive, age-at-death or multiple. v133:0,1,7 cuts a
number.}
\item{each}{
Variables of \code{by}, taken one after another and not crossed.}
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
  bs_contraception(survey, method = "histories", between_ages = c(25, 35))
}
}
