% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_hazards}
\alias{bs_hazards}
\title{Cox, piecewise exponential and cure regressions of the wait to the next birth}
\description{
Cox, piecewise exponential and cure regressions of the wait to the next birth.

The table "coefficients", with model = "cox" or model = "piecewise", gives coefficient, ratio and p-value.

The table "crude", with model = "cox" or model = "piecewise", gives coefficient, ratio and p-value.

The table "tests", with model = "cox" or model = "piecewise", gives p-value.

The table "side-by-side", with model = "cox" or model = "piecewise", gives records, events, crude-ratio, ratio
and p-value.

The table "coefficients", with model = "cure", gives coefficient, ratio and p-value.

The table "baseline", with model = "cox", gives survival.

The table "baseline", with model = "piecewise", gives rate.

The table "baseline", with model = "cure", gives rate and stopping.

The table "proportionality", with model = "cox" or model = "piecewise", gives ratio and p-value.
}
\usage{
bs_hazards(
  survey,
  table = NULL,
  covariates = NULL,
  model = NULL,
  reference = NULL,
  linear = NULL,
  breaks = NULL,
  months = NULL,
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
Which table. One of: coefficients (default), crude, tests, side-by-side, baseline, proportionality.}
\item{covariates}{
Any variables of \code{by}, and products such as "v025*v106". Unlabelled numbers are linear; all else is a
factor. Three change during an interval: child-died, calendar-year:2000,2010 and, in products, months:0,36,72.}
\item{model}{
The form of the model; cure tells stopping from spacing. One of: cox (default), piecewise, cure.}
\item{reference}{
The group that a factor's others are measured against; it makes a number a factor. Default: the lowest. It may
also be written like list(v106 = 2).}
\item{linear}{
Covariates to take as quantities, though they have labels or groups.}
\item{breaks}{
The months at which the baseline may change. Default: 0,12,24,36,48,60. Only with model = "piecewise" or model
= "cure". For example, c(0, 12, 24).}
\item{months}{
The length at which intervals are censored. Default: 120.}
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
  bs_hazards(survey, covariates = c("residence", "order", "child-died"))
}
}
