# A data frame's columns, as the program takes them. It asks for the values of those that it needs, and no others.

describe_frame <- function(data, name) {
  kinds <- vapply(data, kind_of, "", USE.NAMES = FALSE)
  heads <- data.frame(
    name = as_utf8(names(data)),
    kind = kinds,
    type = vapply(data, type_of, "", USE.NAMES = FALSE),
    label = as_utf8(vapply(data, label_of, "", USE.NAMES = FALSE))
  )
  list(name = as_utf8(name), rows = nrow(data), columns = heads)
}

kind_of <- function(column) {
  if (NCOL(column) != 1 || !is.atomic(column) && !inherits(column, "POSIXlt")) {
    "unsupported"
  } else if (is.factor(column)) {
    "factor"
  } else if (inherits(column, c("Date", "POSIXt"))) {
    "dates"
  } else if (is.character(column) || inherits(column, "integer64")) {
    "text"
  } else if (is.numeric(column) || is.logical(column)) {
    "numbers"
  } else {
    "unsupported"
  }
}

type_of <- function(column) {
  c(setdiff(class(column), "AsIs"), if (is.matrix(column)) "matrix" else typeof(column))[1]
}

label_of <- function(column) {
  label <- attr(column, "label", exact = TRUE)
  if (is.character(label) && length(label) == 1 && validEnc(label)) unname(label) else NA_character_
}

values_of <- function(column) {
  switch(kind_of(column),
    factor = texts_of(levels(column), as.integer(column)),
    dates = list(values = days_of(column)),
    text = {
      texts <- if (is.character(column)) without_declared_missing(column) else as.character(column)
      distinct <- unique(texts)
      c(texts_of(distinct, match(texts, distinct)), value_labels_of(column))
    },
    numbers = c(list(values = as.double(without_declared_missing(column))), value_labels_of(column))
  )
}

texts_of <- function(texts, places) {
  texts[is.na(texts)] <- ""
  if (!all(validEnc(texts)) || any(Encoding(texts) == "bytes")) {
    return(list(fault = "it has text that is not valid in its encoding"))
  }

  list(texts = I(as_utf8(texts)), values = places - 1L)
}

# A time belongs to the day that its own clock showed.
days_of <- function(column) {
  as.double(if (inherits(column, "POSIXt")) as.Date(as.POSIXlt(column)) else column)
}

# haven keeps the codes that an SPSS file declares to be missing.
without_declared_missing <- function(column) {
  values <- as.vector(unclass(column))
  for (code in attr(column, "na_values", exact = TRUE)) {
    values[which(values == code)] <- NA
  }

  range <- attr(column, "na_range", exact = TRUE)
  if (!is.null(range)) {
    values[which(values >= range[1] & values <= range[2])] <- NA
  }

  values
}

value_labels_of <- function(column) {
  labels <- attr(column, "labels", exact = TRUE)
  if (is.logical(column)) {
    labels <- c("FALSE" = 0, "TRUE" = 1)
  }

  if (is.null(names(labels))) {
    return(NULL)
  }

  labels <- labels[!is.na(labels) & !is.na(names(labels))]
  list(codes = plain_values(as.list(labels), "labels"), labels = I(as_utf8(names(labels))))
}
