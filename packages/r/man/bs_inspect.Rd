% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_inspect}
\alias{bs_inspect}
\title{What was recognised: format, layout, columns used, design and counts}
\description{
What was recognised: format, layout, columns used, design and counts.

The table "summary" gives women, births, deliveries, clusters and strata.

The table "columns" gives found.
}
\usage{
bs_inspect(survey, table = NULL)
}
\arguments{
\item{survey}{
A survey from \code{\link{bs_survey}}.}
\item{table}{
Which table. One of: summary (default), columns.}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  survey <- bs_survey(example = TRUE)
  bs_inspect(survey)
}
}
