% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_report}
\alias{bs_report}
\title{The whole analysis, as one HTML page and one workbook}
\description{
The whole analysis, as one HTML page and one workbook. Start here.
}
\usage{
bs_report(
  survey,
  output = "birthspan-report",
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
\item{output}{
The folder for index.html and tables.xlsx.}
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
A list of the path of the report's \code{page}, and its \code{findings}.
}
\examples{
if (!is.na(bs_program())) {
  survey <- bs_survey(example = TRUE)
  bs_report(survey, output = tempfile())
}
}
