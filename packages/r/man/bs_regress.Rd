% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_regress}
\alias{bs_regress}
\title{Logistic, Poisson and linear regressions of an outcome of births or women: crude and adjusted ratios}
\description{
Logistic, Poisson and linear regressions of an outcome of births or women: crude and adjusted ratios.

The table "coefficients", with unit = "births", gives coefficient, ratio and p-value.

The table "crude", with unit = "births", gives coefficient, ratio and p-value.

The table "tests", with unit = "births", gives p-value.

The table "side-by-side", with unit = "births", gives records, events, crude-ratio, ratio, p-value,
crude-coefficient and coefficient.

The table "coefficients", with unit = "women", gives coefficient, ratio and p-value.

The table "crude", with unit = "women", gives coefficient, ratio and p-value.

The table "tests", with unit = "women", gives p-value.

The table "side-by-side", with unit = "women", gives records, events, crude-ratio, ratio, p-value,
crude-coefficient and coefficient.
}
\usage{
bs_regress(
  survey,
  table = NULL,
  outcome = NULL,
  unit = NULL,
  months_before = NULL,
  latest = FALSE,
  covariates = NULL,
  model = NULL,
  reference = NULL,
  linear = NULL,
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
Which table. One of: coefficients (default), crude, tests, side-by-side.}
\item{outcome}{
What is described or explained, in quotes: a test, such as "interval < 33", or a quantity. Required.}
\item{unit}{
Whether each child or each woman is a record. One of: births (default), women.}
\item{months_before}{
Take the births of this many months before the interview. Default: 60. Only with unit = "births".}
\item{latest}{
Take only each woman's latest child. Only with unit = "births".}
\item{covariates}{
Any variables of \code{by}, and products such as "v025*v106". Unlabelled numbers are linear; all else is a
factor.}
\item{model}{
Odds ratios, prevalence ratios or differences. Default: logistic for a test, and otherwise linear. One of:
logistic, poisson, linear.}
\item{reference}{
The group that a factor's others are measured against; it makes a number a factor. Default: the lowest. It may
also be written like list(v106 = 2).}
\item{linear}{
Covariates to take as quantities, though they have labels or groups.}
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
  bs_regress(
    survey,
    outcome = "interval < 33",
    latest = TRUE,
    covariates = c("residence", "birth-order")
  )
}
}
