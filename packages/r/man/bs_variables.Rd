\name{bs_variables}
\alias{bs_variables}
\alias{bs_close}
\title{List the variables of a survey, or close it}
\description{
\code{bs_variables()} lists every name that an analysis can use. \code{bs_close()} frees a survey's memory at once.
Without it, that happens some time after you remove the survey, or when R ends. Its results can still be used.
}
\usage{
bs_variables(survey)

bs_close(survey)
}
\arguments{
\item{survey}{A survey from \code{\link{bs_survey}}.}
}
\value{
\code{bs_variables()} gives a data frame of each variable's \code{name}, its \code{label}, and its \code{source}:
\code{"column"}, or \code{"derived"} from the birth histories.
}
\examples{
if (!is.na(bs_program())) {
  survey <- bs_survey(example = TRUE)
  print(head(bs_variables(survey)))
  bs_close(survey)
}
}
