% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_model_progression}
\alias{bs_model_progression}
\title{Parity progression from the mean open interval: Srinivasan's figure, and the corrected ratio}
\description{
Parity progression from the mean open interval: Srinivasan's figure, and the corrected ratio.

The table "summary" gives w and ratio.
}
\usage{
bs_model_progression(
  table = NULL,
  mean_open = NULL,
  mean_closed = NULL,
  sd_closed = NULL,
  mean_square_closed = NULL,
  mean_remaining = NULL,
  sd_remaining = NULL,
  mean_square_remaining = NULL
)
}
\arguments{
\item{table}{
Which table. One of: summary (default).}
\item{mean_open}{
The mean open interval of women under 45 at one order. Required. In months.}
\item{mean_closed}{
The mean closed interval of that order. Required. In months.}
\item{sd_closed}{
Its standard deviation. In months.}
\item{mean_square_closed}{
Its mean square, in place of \code{sd_closed}.}
\item{mean_remaining}{
The mean time from the start of the open interval to the 45th birthday. Required. In months.}
\item{sd_remaining}{
Its standard deviation. In months.}
\item{mean_square_remaining}{
Its mean square, in place of \code{sd_remaining}.}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_model_progression(
    mean_open = 60,
    mean_closed = 32,
    sd_closed = 18,
    mean_remaining = 220,
    sd_remaining = 50
  )
}
}
