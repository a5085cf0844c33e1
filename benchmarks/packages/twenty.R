# Opens a survey in R and asks it the twenty analyses: twenty.R SURVEY ANALYSES
# It prints the seconds taken to open it, and to ask.
library(birthspan)
paths <- commandArgs(trailingOnly = TRUE)

ask <- function(words, survey) {
  pairs <- matrix(words[-1], nrow = 2)
  options <- as.list(pairs[2, ])
  names(options) <- chartr("-", "_", substring(pairs[1, ], 3))
  result <- suppressWarnings(do.call(paste0("bs_", words[1]), c(list(survey), options)))
  stopifnot(nrow(result) > 0)
}

opening <- system.time(survey <- bs_survey(paths[1]))
asking <- system.time(lapply(strsplit(readLines(paths[2]), " "), ask, survey))
cat(opening[["elapsed"]], asking[["elapsed"]], "\n")
