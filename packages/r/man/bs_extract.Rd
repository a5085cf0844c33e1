% Made from the catalogue by tools/Birthspan.Manual. Do not edit it.
\name{bs_extract}
\alias{bs_extract}
\title{A file's own columns, as a data frame}
\description{
A file's own columns, as a data frame.
}
\usage{
bs_extract(file, columns = NULL, labels = FALSE, sheet = NULL, encoding = NULL)
}
\arguments{
\item{file}{
Any readable file, or the zip or folder that holds it.}
\item{columns}{
The columns to copy; "b3_\{n\}" stands for all its slots. Default: all.}
\item{labels}{
Write each value's label in place of its code.}
\item{sheet}{
The sheet of a workbook.}
\item{encoding}{
The encoding of the file's text, such as windows-1251.}
}
\value{
A data frame. Labels are in each column's attributes \code{label} and \code{labels}.
}
\examples{
if (!is.na(bs_program())) {
  file <- tempfile(fileext = ".csv")
  write.csv(bs_simulate(women = 5), file)
  bs_extract(file, columns = c("woman_id", "birth_date"))
}
}
