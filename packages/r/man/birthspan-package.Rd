\name{birthspan-package}
\alias{birthspan-package}
\alias{birthspan}
\alias{bs_program}
\title{Birth intervals from fertility surveys}
\description{
Open a survey with \code{\link{bs_survey}}, and ask it questions. Begin with \code{\link{bs_report}} or
\code{\link{bs_lifetable}}. Each answer is a data frame: see \code{\link{bs_result}}.

The program \command{birthspan} does the work. It is the file that the environment variable \env{BIRTHSPAN} names,
or else the one on the \env{PATH}. The first two numbers of its version must be those of the package.
}
\usage{
bs_program()
}
\value{
\code{bs_program()} gives the path of the program, or \code{NA} if there is none.
}
\section{Warnings and errors}{
Each note on a result is a warning of class \code{birthspan_note}.

Each error has the class \code{birthspan_error}, and one that says what is wrong: \code{birthspan_call_error} for an
argument, \code{birthspan_data_error} for the survey or a file, and \code{birthspan_program_error} for the program.

Warnings and errors have an \code{id}, which stays the same when their words change.
}
\examples{
bs_program()
}
