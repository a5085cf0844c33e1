# The conversation with `birthspan serve`: a line of JSON for each call and each reply.

new_child <- function(path) {
  child <- new.env(parent = emptyenv())
  child$process <- processx::process$new(
    path, c("serve", "--language", "r"),
    stdin = "|", stdout = "|", stderr = "|", encoding = "UTF-8", windows_hide_window = TRUE
  )
  child$parent <- Sys.getpid()
  child$last_id <- 0L
  child$is_in_step <- TRUE
  child$has_ended <- FALSE
  child$complaints <- ""
  child
}

# A survey that was saved and loaded has a process with nothing behind it. A fork shares the pipes of its parent.
is_ours <- function(child) {
  is_loaded <- identical(child$process$get_input_connection(), no_connection(child))
  !child$has_ended && child$parent == Sys.getpid() && !is_loaded
}

# What saving and loading makes of a child's connection.
no_connection <- function(child) {
  unserialize(serialize(child$process$get_input_connection(), NULL))
}

end_child <- function(child) {
  if (is_ours(child)) {
    try(close(child$process$get_input_connection()), silent = TRUE)
    child$process$wait(timeout = 2000)
    child$process$kill()
  }

  child$has_ended <- TRUE
}

# Sends a call, and gives its result. `column_at` gives the values of a data frame's column, if the program asks.
ask <- function(child, method, params = NULL, column_at = NULL, patience = Inf) {
  force(params)
  id <- child$last_id + 1L
  child$last_id <- id

  # What is left of an interrupted call's replies is passed over.
  may_be_stale <- !child$is_in_step
  child$is_in_step <- FALSE
  reader <- new_reader(child, deadline = Sys.time() + patience)
  progress <- new_progress()
  on.exit({
    progress("")
    if (!child$is_in_step) try(send(child, id, "cancel"), silent = TRUE)
  })

  send(child, id, method, params)
  repeat {
    reply <- next_reply(reader, id, may_be_stale)
    if (!is.null(reply$column)) {
      send_column(child, id, column_at(reply$column + 1L))
    } else if (!is.null(reply$progress)) {
      progress(reply$progress$stage, reply$progress$share)
    } else {
      break
    }
  }

  child$is_in_step <- TRUE
  if (!is.null(reply$error)) {
    refuse(reply$error$kind, reply$error$id, reply$error$message)
  }

  reply$result
}

json_of <- function(id, method, params) {
  call <- list(protocol = protocol, id = id, method = method, params = params)
  jsonlite::toJSON(call, auto_unbox = TRUE, json_verbatim = TRUE, null = "null", na = "null")
}

# The first line break ends any line that an interruption cut short.
send <- function(child, id, method, params = NULL) {
  write_to(child, paste0("\n", json_of(id, method, params), "\n"))
}

# The values are written between the last two quotes of the call. jsonlite would take most of the time to copy them.
send_column <- function(child, id, column) {
  values <- column$values
  column$values <- NULL
  json <- json_of(id, "column", c(column, list(values = "")))
  write_to(child, paste0("\n", sub('"}}$', "", json)))
  if (length(values) > 0) {
    write_to(child, processx::base64_encode(writeBin(values, raw(), endian = "little")))
  }

  write_to(child, '"}}\n')
}

write_to <- function(child, text) {
  source <- rawConnection(charToRaw(text))
  on.exit(close(source))
  unsent <- raw()
  repeat {
    piece <- if (length(unsent) > 0) unsent else readBin(source, "raw", 65536)
    if (length(piece) == 0) {
      break
    }

    unsent <- tryCatch(child$process$write_input(piece), error = function(failure) mourn(child))
    if (length(unsent) == length(piece)) {
      Sys.sleep(0.001)
    }
  }
}

next_reply <- function(reader, id, may_be_stale) {
  repeat {
    line <- reader()
    if (startsWith(line, sprintf("{\"id\":%d,", id))) {
      return(jsonlite::parse_json(line))
    }

    if (!may_be_stale && startsWith(line, "{\"id\":null,")) {
      return(jsonlite::parse_json(line))
    }

    if (!may_be_stale && nzchar(line)) {
      refuse("program", "strange-reply", "The program answered: ", substr(line, 1, 100))
    }
  }
}

# A function that gives the child's next line. A long line is joined only once, when it has ended.
new_reader <- function(child, deadline) {
  lines <- character()
  pieces <- list()
  function() {
    while (length(lines) == 0) {
      piece <- next_piece(child, deadline)
      pieces[[length(pieces) + 1L]] <<- piece
      if (grepl("\n", piece, fixed = TRUE)) {
        parts <- strsplit(piece, "\n", fixed = TRUE)[[1]]
        parts[1] <- paste(c(unlist(pieces[-length(pieces)]), parts[1]), collapse = "")
        has_rest <- !endsWith(piece, "\n")
        pieces <<- if (has_rest) list(parts[length(parts)]) else list()
        lines <<- if (has_rest) parts[-length(parts)] else parts
      }
    }

    line <- lines[1]
    lines <<- lines[-1]
    line
  }
}

next_piece <- function(child, deadline) {
  process <- child$process
  while (Sys.time() < deadline) {
    ready <- process$poll_io(200)
    if (ready[["error"]] == "ready") {
      child$complaints <- substr(paste0(child$complaints, process$read_error()), 1, 2000)
    }

    piece <- process$read_output()
    if (nzchar(piece)) {
      return(piece)
    }

    if (!process$is_incomplete_output()) {
      mourn(child)
    }
  }

  refuse("program", "no-answer", "The program did not answer in time.")
}

# Says that the child has died, and why.
mourn <- function(child) {
  process <- child$process
  process$wait(timeout = 2000)
  code <- process$get_exit_status()
  said <- trimws(paste0(child$complaints, tryCatch(process$read_error(), error = function(failure) "")))
  child$has_ended <- TRUE
  process$kill()
  refuse(
    "program", "program-ended",
    "The program has ended", if (!is.null(code)) paste0(", with exit code ", code), ".\n",
    if (nzchar(said)) said else "It may have run out of memory. Close other programs, and open the survey again."
  )
}

# A function that shows how slow work is going, on one line of an interactive console. An empty stage clears it.
new_progress <- function() {
  shown <- 0
  function(stage, share = NULL) {
    if (interactive() && (shown > 0 || nzchar(stage))) {
      words <- if (is.null(share)) stage else sprintf("%s: %.0f%%", stage, 100 * share)
      message("\r", strrep(" ", shown), "\r", words, appendLF = FALSE)
      shown <<- nchar(words, type = "width")
    }
  }
}
