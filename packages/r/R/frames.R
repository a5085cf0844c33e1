# The columns of a reply, as a data frame.

frame_of <- function(columns) {
  values <- lapply(columns, column_of)
  names(values) <- vapply(columns, function(column) column$name, "")
  structure(values, class = "data.frame", row.names = .set_row_names(length(values[[1]])))
}

column_of <- function(column) {
  bytes <- if (nzchar(column$values)) jsonlite::base64_dec(column$values) else raw()
  wholes <- function() readBin(bytes, "integer", n = length(bytes) / 4, endian = "little")
  texts <- as.character(unlist(column$texts))
  values <- switch(column$kind,
    numbers = readBin(bytes, "double", n = length(bytes) / 8, endian = "little"),
    wholes = wholes(),
    text = texts[wholes() + 1L],
    factor = structure(wholes() + 1L, levels = texts, class = "factor")
  )
  if (is.double(values)) {
    values[is.nan(values)] <- NA
  }

  # These are the attributes that haven uses.
  attr(values, "label") <- column[["label"]]
  if (!is.null(column$codes)) {
    attr(values, "labels") <- structure(unlist(column$codes), names = unlist(column$labels))
  }

  values
}
