% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_model_interior}
\alias{bs_model_interior}
\title{Intervals and births within a window in which some women use contraception}
\description{
Intervals and births within a window in which some women use contraception.

The table "summary" gives mean, sd, intervals-per-woman and share-from-users.

The table "density" gives density.

The table "counts" gives share.
}
\usage{
bs_model_interior(
  table = NULL,
  rate = NULL,
  dead_time = NULL,
  window = NULL,
  users = NULL,
  effectiveness = NULL,
  gestation = NULL,
  rank = NULL,
  months = NULL,
  as_printed = FALSE
)
}
\arguments{
\item{table}{
Which table. One of: summary (default), density, counts.}
\item{rate}{
Conceptions per month at risk, without contraception. Required.}
\item{dead_time}{
Gestation plus amenorrhoea. Required. In months.}
\item{window}{
The length of the window. Required. In months.}
\item{users}{
The share of women who use contraception from the window's opening. Default: 0.}
\item{effectiveness}{
The share of a user's rate that contraception removes. Default: 0.}
\item{gestation}{
From conception to birth. Default: 9. In months.}
\item{rank}{
Rank 1 joins the window's first two births. Default: all. Only with table = "summary" or table = "density".}
\item{months}{
The lengths at which the density is given. Default: 0,6,...,120. Only with table = "density". For example,
c(0, 6, 12).}
\item{as_printed}{
Mix users and others as the paper does, by their shares of women. Only with table = "summary" or table =
"density".}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_model_interior(
    rate = 0.08,
    dead_time = 15,
    window = 120,
    users = 0.4,
    effectiveness = 0.7
  )
}
}
