# Errors and warnings. Each has a class and an id, so that no caller has to read its words.

refuse <- function(kind, id, ...) {
  stop(errorCondition(paste0(...), id = id, class = c(paste0("birthspan_", kind, "_error"), "birthspan_error")))
}

warn_of <- function(notes) {
  for (note in notes) {
    warning(warningCondition(note$text, id = note$id, class = "birthspan_note"))
  }
}
