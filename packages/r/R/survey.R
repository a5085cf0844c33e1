# An open survey, and what the functions of commands.R do.

open_survey <- function(x, name, frame) {
  params <- list(options = with_paths(options_in(frame, except = "x")))
  column_at <- NULL
  if (is.data.frame(x)) {
    # A data.table can be changed in place, and the survey must stay as it was opened.
    data <- if (inherits(x, "data.table")) as.data.frame(x) else x
    params$frame <- describe_frame(data, if (is.name(name)) as.character(name) else "data frame")
    column_at <- function(place) values_of(data[[place]])
  } else if (is.character(x)) {
    params$paths <- lapply(unname(x), one_path, "x")
  } else if (!is.null(x)) {
    refuse("call", "wrong-argument", "`x`: it is of class ", class(x)[1], ".\nGive some paths, or a data frame.")
  }

  child <- start_program()
  opened <- NULL
  on.exit(if (is.null(opened)) end_child(child))
  opened <- ask(child, "open", params, column_at)
  warn_of(opened$notes)
  survey <- list(child = child, number = opened$survey, lines = unlist(opened$lines), column_at = column_at)
  structure(survey, class = "bs_survey")
}

require_survey <- function(survey) {
  if (!inherits(survey, "bs_survey")) {
    refuse("call", "not-a-survey", "`survey`: it is not an open survey.\nOpen the file or data frame with bs_survey().")
  }
}

ask_survey <- function(survey, method, params = list()) {
  require_survey(survey)
  if (!is_ours(survey$child)) {
    refuse(
      "program", "survey-closed",
      "This survey has been closed, or was opened in another R process.\nOpen it again with bs_survey()."
    )
  }

  ask(survey$child, method, c(params, survey = survey$number), survey$column_at)
}

print.bs_survey <- function(x, ...) {
  cat(if (is_ours(x$child)) "An open survey" else "A closed survey", paste0("  ", x$lines), sep = "\n")
  invisible(x)
}

bs_close <- function(survey) {
  require_survey(survey)
  end_child(survey$child)
  invisible(NULL)
}

bs_variables <- function(survey) {
  frame_of(ask_survey(survey, "variables")$columns)
}

run_table <- function(survey, command, frame) {
  result_of(ask_survey(survey, "run", list(command = command, options = options_in(frame, except = "survey"))))
}

run_export <- function(survey, frame) {
  data_of(ask_survey(survey, "export", list(options = options_in(frame, except = "survey"))))
}

run_report <- function(survey, output, frame) {
  folder <- full_path(output, "output")
  options <- options_in(frame, except = c("survey", "output"))
  reply <- ask_survey(survey, "report", list(output = folder, options = options))
  warn_of(reply$notes)
  report <- list(page = file.path(folder, "index.html"), findings = as.character(unlist(reply$findings)))
  structure(report, class = "bs_report")
}

print.bs_report <- function(x, ...) {
  cat(strwrap(paste("-", x$findings), exdent = 2), "", paste("The report is", x$page), sep = "\n")
  invisible(x)
}

run_formula <- function(command, frame, frequencies = NULL) {
  params <- list(command = command, options = with_paths(options_in(frame, except = "frequencies")))
  if (is.data.frame(frequencies)) {
    names(frequencies) <- tolower(names(frequencies))
    columns <- as.list(frequencies)[intersect(c("months", "years", "count"), names(frequencies))]
    params$frequencies <- Map(items_of, columns, names(columns))
  } else if (!is.null(frequencies)) {
    params$file <- one_path(frequencies, "frequencies")
  }

  result_of(ask_once("calculate", params))
}

run_simulate <- function(frame) {
  frame_of(ask_once("simulate", list(options = with_paths(options_in(frame))))$columns)
}

run_truth <- function(frame) {
  result_of(ask_once("truth", list(options = with_paths(options_in(frame)))))
}

run_extract <- function(file, frame) {
  data_of(ask_once("extract", list(file = one_path(file, "file"), options = options_in(frame, except = "file"))))
}
