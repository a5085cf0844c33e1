% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_describe}
\alias{bs_describe}
\title{An outcome of births or women, such as a short interval, in the groups of each variable, with tests}
\description{
An outcome of births or women, such as a short interval, in the groups of each variable, with tests.

The table "summary", with unit = "births", gives share, mean and p-value.

The table "summary", with unit = "women", gives share, mean and p-value.
}
\usage{
bs_describe(
  survey,
  table = NULL,
  outcome = NULL,
  unit = NULL,
  months_before = NULL,
  latest = FALSE,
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
Which table. One of: summary (default).}
\item{outcome}{
What is described or explained, in quotes: a test, such as "interval < 33", or a quantity. Required.}
\item{unit}{
Whether each child or each woman is a record. One of: births (default), women.}
\item{months_before}{
Take the births of this many months before the interview. Default: 60. Only with unit = "births".}
\item{latest}{
Take only each woman's latest child. Only with unit = "births".}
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
  bs_describe(
    survey,
    outcome = "interval < 33",
    latest = TRUE,
    by = c("residence", "birth-order")
  )
}
}
