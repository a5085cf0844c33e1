% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_model_digits}
\alias{bs_model_digits}
\title{Digit preference quotients from a frequency table of lengths}
\description{
Digit preference quotients from a frequency table of lengths.

The table "summary" gives q1, q1-expected, q2 and q2-expected.
}
\usage{
bs_model_digits(frequencies, table = NULL)
}
\arguments{
\item{frequencies}{
A table with the columns months and count, in any format that is read. Give its file, or a data frame.}
\item{table}{
Which table. One of: summary (default).}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_model_digits(data.frame(months = 12:47, count = 60:25))
}
}
