% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_mortality}
\alias{bs_mortality}
\title{Child survival by the preceding interval: DHS's rates, its table of high-risk fertility, and a Cox model}
\description{
Child survival by the preceding interval: DHS's rates, its table of high-risk fertility, and a Cox model.

The table "rates" gives neonatal, postneonatal, infant, child and under-five.

The table "risk" gives share-births, risk-ratio and share-women.

The table "coefficients" gives coefficient, ratio and p-value.

The table "crude" gives coefficient, ratio and p-value.

The table "tests" gives p-value.

The table "side-by-side" gives records, events, crude-ratio, ratio and p-value.
}
\usage{
bs_mortality(
  survey,
  table = NULL,
  months_before = NULL,
  covariates = NULL,
  reference = NULL,
  linear = NULL,
  months = NULL,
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
Which table. One of: rates (default), risk, coefficients, crude, tests, side-by-side.}
\item{months_before}{
The window before the interview. Default: 120, or 60 for the table of risk.}
\item{covariates}{
Any variables of \code{by}, and products such as "v025*v106". Unlabelled numbers are linear; all else is a
factor. Only with table = "coefficients", table = "crude", table = "tests" or table = "side-by-side".}
\item{reference}{
The group that a factor's others are measured against; it makes a number a factor. Default: the lowest. Only
with table = "coefficients", table = "crude", table = "tests" or table = "side-by-side". It may also be
written like list(v106 = 2).}
\item{linear}{
Covariates to take as quantities, though they have labels or groups. Only with table = "coefficients", table =
"crude", table = "tests" or table = "side-by-side".}
\item{months}{
The age at which children are censored. Default: 60. Only with table = "coefficients", table = "crude", table
= "tests" or table = "side-by-side".}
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
  bs_mortality(survey)
}
}
