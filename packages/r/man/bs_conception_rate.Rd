% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_conception_rate}
\alias{bs_conception_rate}
\title{The conception rate implied by the open intervals of women long in union}
\description{
The conception rate implied by the open intervals of women long in union.

The table "summary" gives rate, wait, mean-closed and mean-open.

The table "fit" gives share and fitted.
}
\usage{
bs_conception_rate(
  survey,
  table = NULL,
  dead_time = NULL,
  min_duration = NULL,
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
Which table. One of: summary (default), fit.}
\item{dead_time}{
Gestation plus amenorrhoea. Default: 12. In months.}
\item{min_duration}{
Take mothers at least this long past first union; 0 takes all. Default: 10.}
\item{breaks}{
The lower ends of the classes of open intervals. Default: 0,6,...,120. Only with table = "fit". For example,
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
  bs_conception_rate(survey, dead_time = 20)
}
}
