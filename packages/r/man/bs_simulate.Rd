% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_simulate}
\alias{bs_simulate}
\title{A survey of a population whose truth is known, which every command reads}
\description{
A survey of a population whose truth is known, which every command reads.
}
\usage{
bs_simulate(scenario = NULL, set = NULL, women = NULL, seed = NULL)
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
A data frame with a row for each birth, which \code{\link{bs_survey}} opens.
}
\examples{
if (!is.na(bs_program())) {
  bs_simulate(women = 500, seed = 7) |> head()
}
}
