# R's side of the readers' benchmark.
#   readers.R write STEM              saves STEM.csv as SPSS files
#   readers.R time FILE A,B,C RUNS    prints the median seconds to read those columns
arguments <- commandArgs(trailingOnly = TRUE)
file <- arguments[2]

if (arguments[1] == "write") {
  survey <- data.table::fread(paste0(file, ".csv"), data.table = FALSE)
  survey[] <- lapply(survey, function(column) if (is.character(column)) column else as.numeric(column))
  haven::write_sav(survey, paste0(file, ".sav"), compress = "byte")
  haven::write_sav(survey, paste0(file, ".zsav"), compress = "zsav")
  quit()
}

columns <- strsplit(arguments[3], ",")[[1]]
cores <- parallel::detectCores()
for (package in c("haven", "readr", "data.table", "tidyselect", "vroom")) loadNamespace(package)

fixed_width_reader <- function() {
  fields <- read.table(text = chartr("-", " ", grep("-", readLines(sub("dat$", "dct", file)), value = TRUE)),
                       col.names = c("type", "name", "start", "end"))
  fields <- fields[fields$name %in% columns, ]
  types <- paste(ifelse(fields$type == "str", "c", "i"), collapse = "")
  function() readr::read_fwf(file, readr::fwf_positions(fields$start, fields$end, fields$name), col_types = types,
                             lazy = FALSE, num_threads = cores, progress = FALSE)
}

read <- switch(tools::file_ext(file),
  dta = function() haven::read_dta(file, col_select = tidyselect::all_of(columns)),
  sav = ,
  zsav = function() haven::read_sav(file, col_select = tidyselect::all_of(columns)),
  csv = function() data.table::fread(file, select = columns, nThread = cores, showProgress = FALSE),
  dat = fixed_width_reader())

stopifnot(ncol(read()) == length(columns))
cat(median(replicate(as.integer(arguments[4]), system.time(read())[["elapsed"]])))
