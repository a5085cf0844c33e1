# Finds the program, and checks that it is the one for this package.

protocol <- 1L

release <- function(version = utils::packageVersion("birthspan")) {
  paste(unlist(package_version(version))[1:2], collapse = ".")
}

how_to_get <- function() {
  paste0(
    "Download Birthspan ", release(), " from the page that this package came from, and unpack it. ",
    "Then put the program on the PATH, or name it: Sys.setenv(BIRTHSPAN = \"C:/tools/birthspan.exe\")."
  )
}

bs_program <- function() {
  named <- Sys.getenv("BIRTHSPAN")
  path <- if (nzchar(named)) path.expand(named) else unname(Sys.which("birthspan"))
  if (utils::file_test("-f", path)) normalizePath(path) else NA_character_
}

require_program <- function() {
  path <- bs_program()
  if (!is.na(path)) {
    return(path)
  }

  named <- Sys.getenv("BIRTHSPAN")
  cause <- "The program birthspan is not on the PATH."
  if (nzchar(named)) {
    cause <- paste0("BIRTHSPAN is ", named, ", and there is no such file.")
  }

  refuse("program", "no-program", cause, "\n", how_to_get())
}

# Starts the program, and waits at most some seconds for it to say what it is.
start_program <- function(patience = 30) {
  path <- require_program()
  unfit <- function(cause) refuse("program", "wrong-program", path, ": ", cause, "\n", how_to_get())
  child <- tryCatch(new_child(path), error = function(failure) unfit("this file cannot be run as a program."))
  is_fit <- FALSE
  on.exit(if (!is_fit) child$process$kill())

  hello <- tryCatch(ask(child, "hello", patience = patience), birthspan_error = function(failure) {
    unfit(paste0("this is not Birthspan ", release(), ". ", conditionMessage(failure)))
  })
  if (release(hello$version) != release()) {
    unfit(paste0("this is Birthspan ", hello$version, ", and the package needs ", release(), "."))
  }

  is_fit <- TRUE
  child
}

# One call that needs no open survey.
ask_once <- function(method, params) {
  force(params)
  child <- start_program()
  on.exit(end_child(child))
  ask(child, method, params)
}
