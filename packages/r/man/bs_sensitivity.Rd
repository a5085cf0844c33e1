% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_sensitivity}
\alias{bs_sensitivity}
\title{How each measure follows a known change in fertility, and its truncation bias, by simulation}
\description{
How each measure follows a known change in fertility, and its truncation bias, by simulation.

The table "response" gives baseline, change, long-run and response.

The table "truncation" gives mean, true-mean and bias.
}
\usage{
bs_sensitivity(
  table = NULL,
  change = NULL,
  after = NULL,
  by = NULL,
  each = NULL,
  replicates = NULL,
  women = NULL,
  seed = NULL,
  scenario = NULL,
  set = NULL
)
}
\arguments{
\item{table}{
Which table. One of: response (default), truncation.}
\item{change}{
Multiply one of fecundability, amenorrhoea, loss, infant-death, stopping. Default: fecundability=0.7. Only
with table = "response". It may also be written like list(fecundability = 0.7).}
\item{after}{
The months from the change to the interview. Default: 12,36,60,120,180. Only with table = "response". For
example, c(12, 36).}
\item{by}{
Follow each measure within five-year groups of age too. One of: age. Only with table = "response".}
\item{each}{
As \code{by}, under the keys variable and group. One of: age. Only with table = "response".}
\item{replicates}{
The surveys simulated, with consecutive seeds. Default: 10.}
\item{women}{
The women in each survey. Default: 20000.}
\item{seed}{
The seed of the first survey. Default: 1.}
\item{scenario}{
The population and its survey: a file, or one of default, bare, shukla, interior, sehgal.}
\item{set}{
Change one key of the scenario, in TOML: users=0.4, "ages=[20,44]". There may be several. An unknown key lists
them all. It may also be written like list(ages = c(20, 44)).}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_sensitivity(after = c(12, 60), women = 5000)
}
}
