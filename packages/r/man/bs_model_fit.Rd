% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_model_fit}
\alias{bs_model_fit}
\title{The papers' laws, fitted to a frequency table of lengths by maximum likelihood}
\description{
The papers' laws, fitted to a frequency table of lengths by maximum likelihood.

The table "summary" gives rate, rate-2, share-2, sd-rate, log-likelihood, aic, chi-square, df and p-value.

The table "fit" gives observed and expected.
}
\usage{
bs_model_fit(
  frequencies = NULL,
  table = NULL,
  plan = NULL,
  law = NULL,
  dead_time = NULL,
  window = NULL,
  classes = NULL,
  counts = NULL,
  unit = NULL,
  sheet = NULL,
  encoding = NULL
)
}
\arguments{
\item{frequencies}{
A table with the columns months (or years) and count. A class is like 9-14, 60+ or 12. Give its file, or a
data frame.}
\item{table}{
Which table. One of: summary (default), fit.}
\item{plan}{
Which intervals the table counts. One of: closed (default), open, interior.}
\item{law}{
How the rate of conception differs between women. Several laws are fitted in turn. Any of: exponential,
two-rates, gamma. Default: exponential.}
\item{dead_time}{
Gestation plus amenorrhoea, in months. 12:0.6,21:0.4 gives 60\% of women 12 and the others 21; 12,15 tries
each in turn. Required.}
\item{window}{
The length of the window that the intervals lie in. Only with plan = "interior". In months.}
\item{classes}{
The classes of the table, in place of a file. For example, c("0-11", "12-23", "24+").}
\item{counts}{
The number of intervals in each of those classes. For example, c(40, 310, 250).}
\item{unit}{
The unit of those classes. One of: months (default), years.}
\item{sheet}{
The sheet of a workbook.}
\item{encoding}{
The encoding of the file's text, such as windows-1251.}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_model_fit(
    law = c("exponential", "gamma"),
    dead_time = 12,
    classes = c("12-23", "24-35", "36-47", "48-71", "72+"),
    counts = c(520, 230, 110, 85, 55)
  )
}
}
