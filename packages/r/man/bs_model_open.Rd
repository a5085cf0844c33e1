% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_model_open}
\alias{bs_model_open}
\title{The open interval at a given conception rate, or the rate behind a mean open interval (Shukla, Tiwari and
Yadava)}
\description{
The open interval at a given conception rate, or the rate behind a mean open interval (Shukla, Tiwari and
Yadava).

The table "summary", with \code{rate} or \code{class}, gives mean, second-moment, sd, mean-closed, mean-pooled
and share-with-birth.

The table "summary", with \code{mean_open}, gives rate, wait and mean-closed.

The table "density", with \code{rate} or \code{class}, gives density.
}
\usage{
bs_model_open(
  table = NULL,
  rate = NULL,
  dead_time = NULL,
  class = NULL,
  duration = NULL,
  gestation = NULL,
  mean_open = NULL,
  months = NULL,
  as_printed = FALSE
)
}
\arguments{
\item{table}{
Which table. One of: summary (default), density.}
\item{rate}{
Conceptions per month at risk.}
\item{dead_time}{
Gestation plus amenorrhoea. In months.}
\item{class}{
One class of a mixed population, in place of \code{rate} and \code{dead_time}. There may be several. Write
each as RATE:DEAD-TIME:SHARE.}
\item{duration}{
The time since union. Default: long enough for a steady state. In months.}
\item{gestation}{
From conception to birth. Default: 9. Only with \code{duration}. In months.}
\item{mean_open}{
Find the rate that gives this mean open interval, in place of \code{rate}. In months.}
\item{months}{
The lengths at which the density is given. Default: 0,6,...,120. Only with table = "density". For example,
c(0, 6, 12).}
\item{as_printed}{
Use the paper's erroneous second moment, which gives its Table 1.}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_model_open(rate = c(0.05, 0.1), dead_time = 15)
}
}
