% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_straddling}
\alias{bs_straddling}
\title{The intervals under way at the interview: how many will close, and how long they will be}
\description{
The intervals under way at the interview: how many will close, and how long they will be.

The table "summary" gives share-closing, mean-projected, sd-projected, mean, mean-renewal, mean-open, sd-open,
mean-closed, observed, sd, pi1, pi2, pi3 and pi5.

The table "fit" gives share and fitted.

The table "hazards" gives hazard and fitted.
}
\usage{
bs_straddling(
  survey,
  table = NULL,
  amenorrhoea = NULL,
  sd_amenorrhoea = NULL,
  at_age = NULL,
  at_duration = NULL,
  at_date = NULL,
  breaks = NULL,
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
Which table. One of: summary (default), fit, hazards.}
\item{amenorrhoea}{
The mean length of amenorrhoea after a birth, which adds Sehgal's own estimate. For a DHS survey,
\code{\link{bs_postpartum}} gives it. Only with table = "summary". In months.}
\item{sd_amenorrhoea}{
Its standard deviation. Default: 0. Only with \code{amenorrhoea}. Only with table = "summary". In months.}
\item{at_age}{
The reference point, as the woman's age.}
\item{at_duration}{
The reference point, as time since first union.}
\item{at_date}{
The reference point, as a calendar month. For example, "2010-06".}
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
  bs_straddling(survey)
}
}
