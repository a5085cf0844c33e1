# Results: data frames that carry their methods, notes and counts left out.

data_of <- function(reply) {
  texts <- function(member) vapply(reply$notes, function(note) note[[member]], "")
  data <- frame_of(reply$columns)
  attr(data, "birthspan") <- list(
    notes = structure(texts("text"), names = texts("id")),
    left_out = if (!is.null(reply$leftOut)) frame_of(reply$leftOut)
  )
  warn_of(reply$notes)
  data
}

result_of <- function(reply) {
  result <- data_of(reply)
  more <- c(reply[c("title", "level", "methods", "packed")], list(columns = c(result)))
  attr(result, "birthspan") <- c(attr(result, "birthspan"), more)
  class(result) <- c("bs_result", "data.frame")
  result
}

# A subset keeps the attributes of its result, and so does a stack of several. They describe neither.
is_whole <- function(x) {
  about <- attr(x, "birthspan", exact = TRUE)
  !is.null(about) && (is.null(about$columns) || identical(c(x)[names(about$columns)], about$columns))
}

about <- function(x, part) {
  found <- if (is_whole(x)) attr(x, "birthspan", exact = TRUE)[[part]]
  if (is.null(found)) {
    refuse(
      "call", "not-a-result",
      "`x`: this is not a result as it was made, with all its rows and values.\n",
      "Give the whole result. To leave out some groups, use `where` or `orders` in the analysis."
    )
  }

  found
}

bs_methods <- function(x) about(x, "methods")

bs_notes <- function(x) about(x, "notes")

bs_left_out <- function(x) about(x, "left_out")

bs_save <- function(x, output, all = FALSE) {
  options <- list(all = items_of(all, "all"))
  reply <- ask_once("save", list(packed = about(x, "packed"), output = one_path(output, "output"), options = options))
  warn_of(reply$notes)
  invisible(x)
}

summary.bs_result <- function(object, all = FALSE, width = getOption("width"), ...) {
  if (!is_whole(object)) {
    return(summary(as.data.frame(object), ...))
  }

  options <- list(all = items_of(all, "all"), width = items_of(width, "width"))
  structure(ask_once("text", list(packed = about(object, "packed"), options = options))$text, class = "bs_summary")
}

print.bs_summary <- function(x, ...) {
  cat(x)
  invisible(x)
}

print.bs_result <- function(x, digits = 4, ...) {
  if (is_whole(x)) {
    cat(strwrap(about(x, "title"), width = getOption("width")), "", sep = "\n")
  }

  # One column holds months, shares and p-values, so each number gets its own digits.
  shown <- as.data.frame(x)
  for (name in intersect(c("estimate", "se", "lower", "upper"), names(Filter(is.double, shown)))) {
    shown[[name]] <- vapply(shown[[name]], format, "", digits = digits)
  }

  print(shown, digits = digits, ...)
  invisible(x)
}
