# Surveys that many tests ask, and the command line whose results they must equal.

quietly <- function(code) suppressWarnings(code, classes = "birthspan_note")

# A function that makes something the first time, and gives the same afterwards.
once <- function(make) {
  made <- NULL
  function() {
    if (is.null(made)) made <<- make()
    made
  }
}

command <- function(...) processx::run(bs_program(), c(...), encoding = "UTF-8")$stdout

model_file <- function() {
  path <- file.path(Sys.getenv("BIRTHSPAN_SHARED"), "data", "dhs-model", "zzir.dta")
  testthat::skip_if_not(file.exists(path), "the reference surveys are absent")
  path
}

example_survey <- once(function() list(opened = bs_survey(example = TRUE), word = "--example"))

model_survey <- once(function() list(opened = bs_survey(model_file()), word = model_file()))

lengths_table <- once(function() {
  table <- list(opened = data.frame(months = 12:47, count = 60:25), word = tempfile(fileext = ".csv"))
  utils::write.csv(table$opened, table$word, row.names = FALSE)
  table
})

births <- once(function() bs_simulate(women = 600, seed = 3))

# Every cell must be the CSV's, to the last digit. jsonlite reads numbers exactly, which read.csv may not.
expect_as_command <- function(result, ...) {
  written <- command(..., "--format", "csv")
  expected <- utils::read.csv(
    text = written, colClasses = "character", na.strings = "", check.names = FALSE, encoding = "UTF-8"
  )
  testthat::expect_gt(nrow(expected), 0)
  testthat::expect_identical(names(result), names(expected))
  for (name in names(expected)) {
    cells <- expected[[name]]
    if (is.numeric(result[[name]])) {
      exact <- jsonlite::fromJSON(paste0("[", paste(ifelse(is.na(cells), "null", cells), collapse = ","), "]"))
      testthat::expect_identical(as.double(result[[name]]), as.double(exact), label = name)
    } else {
      testthat::expect_identical(as.character(result[[name]]), cells, label = name)
    }
  }
}

medians <- function(survey, ...) {
  waits <- quietly(bs_lifetable(survey, ...))
  waits[waits$statistic == "median", ]
}

bytes_of <- function(path) readBin(path, "raw", file.size(path))

# A stand-in for the program, which runs some lines of sh.
use_script <- function(..., frame = parent.frame()) {
  testthat::skip_on_os("windows")
  path <- withr::local_tempfile(lines = c("#!/bin/sh", ...), .local_envir = frame)
  Sys.chmod(path, "755")
  withr::local_envvar(BIRTHSPAN = path, .local_envir = frame)
}
