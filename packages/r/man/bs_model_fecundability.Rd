% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_model_fecundability}
\alias{bs_model_fecundability}
\title{The beta-geometric model from the mean and standard deviation of closed intervals}
\description{
The beta-geometric model from the mean and standard deviation of closed intervals.

The table "summary" gives mean-fecundability, sd-fecundability, harmonic-fecundability, mean-wait, a and b.
}
\usage{
bs_model_fecundability(
  table = NULL,
  mean = NULL,
  sd = NULL,
  dead_time = NULL,
  dead_time_sd = NULL,
  wastage = NULL,
  wastage_time = NULL
)
}
\arguments{
\item{table}{
Which table. One of: summary (default).}
\item{mean}{
The mean closed interval. Required. In months.}
\item{sd}{
The standard deviation of the closed interval. Required. In months.}
\item{dead_time}{
Pregnancy plus mean amenorrhoea. Without it, the interval is that from first union, with 9 months.}
\item{dead_time_sd}{
The standard deviation of the dead time. Default: 0. In months.}
\item{wastage}{
The share of conceptions lost. Default: 0.}
\item{wastage_time}{
The time that a loss costs. Default: 5. In months.}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_model_fecundability(mean = 23.06, sd = 18.7, wastage = c(0, 0.1, 0.2))
}
}
