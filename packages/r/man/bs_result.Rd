\name{bs_result}
\alias{bs_result}
\alias{bs_methods}
\alias{bs_notes}
\alias{bs_left_out}
\alias{bs_save}
\alias{summary.bs_result}
\alias{plot.bs_result}
\title{Read, plot and save a result}
\description{
A result is a data frame with a row for each estimate. Its first columns say which group the row is for. They are
factors in the order of the groups, and \code{"all"} is the whole of a variable. A variable with value labels has a
second column, whose name ends in \code{_label}. A column of numbers alone, such as the \code{month} of a curve, is
numeric.

Then come \code{statistic}, \code{estimate}, \code{se}, \code{lower}, \code{upper}, \code{n}, \code{weighted_n} and
\code{status}. Where \code{status} is neither \code{"ok"} nor \code{"few"}, there is no estimate.

These functions take the whole result, and not a subset of its rows. The survey need not be open.
}
\usage{
\method{summary}{bs_result}(object, all = FALSE, width = getOption("width"), ...)

\method{plot}{bs_result}(x, ...)

bs_save(x, output, all = FALSE)

bs_methods(x)

bs_notes(x)

bs_left_out(x)
}
\arguments{
\item{x, object}{A result. \code{bs_notes()} and \code{bs_left_out()} also take the rows of \code{\link{bs_export}}.}
\item{output}{The file to write. It ends in .docx, .xlsx, .csv, .json, .html, .md, .tex or .txt for the table, or in
.svg or .pdf for the plot. A file of the survey is never replaced.}
\item{all}{Show rarely used statistics too. The data frame, CSV and JSON always have them.}
\item{width}{The longest line.}
\item{...}{Not used.}
}
\value{
\code{summary()} gives the table as a journal would print it, and \code{plot()} a ggplot2 object.
\code{bs_methods()} gives sentences that can go into a paper. \code{bs_notes()} gives the warnings again, named by
their ids. \code{bs_left_out()} counts the records left out, by reason. \code{bs_save()} gives \code{x}, invisibly.
}
\examples{
if (!is.na(bs_program())) {
  waits <- bs_lifetable(bs_survey(example = TRUE), by = "residence")
  print(summary(waits))
  print(bs_left_out(waits))
  bs_save(waits, tempfile(fileext = ".docx"))
}
}
