% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_model_straddling}
\alias{bs_model_straddling}
\title{The mean interval that spans a survey's date, from the open and closed means (Sehgal)}
\description{
The mean interval that spans a survey's date, from the open and closed means (Sehgal).

The table "summary" gives mean, sd, wait, pi1, pi2, pi3, pi5 and mean-renewal.
}
\usage{
bs_model_straddling(
  table = NULL,
  mean_open = NULL,
  sd_open = NULL,
  mean_closed = NULL,
  amenorrhoea = NULL,
  sd_closed = NULL,
  sd_amenorrhoea = NULL,
  pi1 = NULL
)
}
\arguments{
\item{table}{
Which table. One of: summary (default).}
\item{mean_open}{
The mean open interval. Required. In months.}
\item{sd_open}{
The standard deviation of the open interval. Required. In months.}
\item{mean_closed}{
The mean closed interval. Required. In months.}
\item{amenorrhoea}{
The mean length of amenorrhoea; the paper takes 5. Required. In months.}
\item{sd_closed}{
The standard deviation of the closed interval, to get the straddling interval's. In months.}
\item{sd_amenorrhoea}{
The standard deviation of amenorrhoea, if it varies. Only with \code{sd_closed}. In months.}
\item{pi1}{
Use this for the chance of nine months without conception.}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_model_straddling(
    mean_open = 24.8,
    sd_open = 14.9,
    mean_closed = 27.2,
    amenorrhoea = 5
  )
}
}
