% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_survey}
\alias{bs_survey}
\title{Open a survey, to be asked many times}
\description{
Open a survey, to be asked many times.

The format and the layout are recognised from the content. A column is read when an analysis first names it.
Interrupting an analysis keeps the survey open.

A data frame may have numbers, text, categories, dates and missing values. The groups of a column of
categories keep their order. A column of any other type is an error only if it is used.
}
\usage{
bs_survey(
  x = NULL,
  example = FALSE,
  layout = NULL,
  map = NULL,
  dates = NULL,
  sheet = NULL,
  encoding = NULL,
  month_offset = NULL,
  impute = NULL,
  seed = NULL,
  pool = NULL,
  definitions = NULL
)
}
\arguments{
\item{x}{
A data frame, or some paths. A survey file, or the zip or folder that holds it; several are analysed side by
side. Your own table needs a row for each birth, and the columns woman_id, woman_birth, interview and
birth_date (empty for a childless woman).}
\item{example}{
Use a built-in simulated survey.}
\item{layout}{
Override what was recognised: dhs-women, dhs-births, ipums-dhs, mics, wfs, nsfg, plain, durations (a row for
each interval), or a .toml file.}
\item{map}{
Name a role's column: weight=wt, stratum=v024+v025, "birth_date=dob\{n\}", stratum=none. Give one for each
role. It may also be written like list(weight = "wt").}
\item{dates}{
How dates are written, where the file leaves it ambiguous. One of: auto (default), cmc, dmy, mdy.}
\item{sheet}{
The sheet of a workbook.}
\item{encoding}{
The encoding of the file's text, such as windows-1251.}
\item{month_offset}{
Months to add to every date, for a calendar that is not Gregorian.}
\item{impute}{
How a date with no known month gets one: as the survey imputed it, at mid-year, or at random. One of: survey
(default), mid-year, random.}
\item{seed}{
The seed of impute = "random". Default: 1.}
\item{pool}{
Analyse the surveys as one, with the variable survey. Each keeps its weights, or all count equally. One of:
as-given, equal.}
\item{definitions}{
A TOML file of your own variables, which come before those of \code{define}.}
}
\value{
An open survey. See \code{\link{bs_variables}} and \code{\link{bs_close}}.
}
\examples{
if (!is.na(bs_program())) {
  bs_survey(example = TRUE)
}
}
