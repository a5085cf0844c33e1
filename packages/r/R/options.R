# A function's arguments, as the program takes them.

options_in <- function(frame, except = character()) {
  given <- mget(setdiff(ls(frame), except), envir = frame)
  given <- Filter(Negate(is.null), given)
  if (length(given) == 0) NULL else Map(items_of, given, names(given))
}

# Each value, or a name with its values where it has one, as in c(weight = "wt") or list(v133 = c(97, 98)).
items_of <- function(value, argument) {
  if (!is.atomic(value) && !is.list(value)) {
    refuse_value(argument, value)
  }

  lapply(seq_along(value), function(at) {
    name <- names(value)[at]
    values <- plain_values(value[[at]], argument)
    if (isTRUE(nzchar(name))) list(name = as_utf8(name), value = values) else values
  })
}

plain_values <- function(values, argument) {
  if (is.list(values)) {
    return(unname(lapply(values, plain_values, argument)))
  }

  if (is.character(values) || is.factor(values)) {
    return(as_utf8(as.character(values)))
  }

  if (!is.numeric(values) && !is.logical(values)) {
    refuse_value(argument, values)
  }

  if (is.logical(values)) as.vector(values) else in_digits(values)
}

# jsonlite would keep only 15 digits.
in_digits <- function(numbers) {
  digits <- paste(ifelse(is.finite(numbers), sprintf("%.17g", as.double(numbers)), "null"), collapse = ",")
  structure(if (length(numbers) == 1) digits else paste0("[", digits, "]"), class = "json")
}

refuse_value <- function(argument, value) {
  refuse("call", "wrong-argument", "`", argument, "`: it is of class ", class(value)[1], ".\nGive text or numbers.")
}

# Where R has no locale it leaves the bytes of a text as they came, which is nearly always UTF-8.
as_utf8 <- function(texts) {
  if (length(texts) > 0 && Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) {
    Encoding(texts) <- ifelse(Encoding(texts) == "unknown" & validUTF8(texts), "UTF-8", Encoding(texts))
  }

  enc2utf8(texts)
}

one_path <- function(path, argument) {
  if (!is.character(path) || length(path) != 1 || is.na(path) || !nzchar(path)) {
    refuse("call", "wrong-argument", "`", argument, "`: it is not one path.\nGive the name of a file or folder.")
  }

  as_utf8(path.expand(as.character(path)))
}

# An open survey keeps the working folder that it began with, so an output is named in full.
full_path <- function(path, argument) {
  path <- one_path(path, argument)
  if (grepl("^([/\\\\]|[A-Za-z]:)", path)) path else file.path(as_utf8(getwd()), path)
}

# The options that may name a file, with "~" made into the home folder.
with_paths <- function(options) {
  for (name in intersect(c("layout", "definitions", "scenario"), names(options))) {
    options[[name]] <- lapply(options[[name]], function(item) if (is.character(item)) path.expand(item) else item)
  }

  options
}
