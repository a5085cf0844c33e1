% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_truth}
\alias{bs_truth}
\title{The true values of a simulated survey, from its women's complete histories}
\description{
The true values of a simulated survey, from its women's complete histories.

Give it the arguments that you gave to \code{\link{bs_simulate}}.
}
\usage{
bs_truth(scenario = NULL, set = NULL, women = NULL, seed = NULL)
}
\arguments{
\item{scenario}{
The population and its survey: a file, or one of default, bare, shukla, interior, sehgal.}
\item{set}{
Change one key of the scenario, in TOML: users=0.4, "ages=[20,44]". There may be several. An unknown key lists
them all. It may also be written like list(ages = c(20, 44)).}
\item{women}{
The women interviewed. Default: 5000.}
\item{seed}{
One seed gives one survey, on any machine. Default: 1.}
}
\value{
A data frame with a row for each estimate, which can be plotted and saved: see \link{bs_result}.
}
\examples{
if (!is.na(bs_program())) {
  bs_truth(women = 500, seed = 7)
}
}
