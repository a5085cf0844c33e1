test_that("named vectors and lists stand for NAME=VALUE and for cuts", {
  survey <- example_survey()$opened
  result <- quietly(bs_lifetable(
    survey,
    define = c(rural = "residence = \"rural\""), by = list("rural", age = c(15, 30)), started_within = "120"
  ))

  expect_as_command(
    result, "lifetable", "--example", "--define", "rural = residence = \"rural\"", "--by", "rural,age:15,30",
    "--started-within", "120"
  )
  expect_as_command(
    bs_simulate(set = list(ages = c(20, 44), users = 0.25, clock = "continuous"), women = 30),
    "simulate", "--set", "ages=[20,44]", "--set", "users=0.25", "--set", "clock=\"continuous\"", "--women", "30"
  )
})

test_that("names that a vector happens to have are ignored, and numbers keep every digit", {
  counts <- table(rep(c("12-23", "24-35", "36+"), c(50, 30, 20)))
  typed <- c("model", "fit", "--dead-time", "12", "--classes", "12-23,24-35,36+", "--counts", "50,30,20")

  expect_as_command(quietly(bs_model_fit(classes = names(counts), counts = counts, dead_time = 12)), typed)
  expect_as_command(quietly(bs_model_fit(data.frame(Months = names(counts), count = c(counts)), dead_time = 12)), typed)
  expect_as_command(
    bs_model_open(rate = 1 / 3, dead_time = 15), "model", "open", "--rate", "0.3333333333333333", "--dead-time", "15"
  )
})

test_that("errors name arguments as R writes them, and the survey stays open", {
  survey <- example_survey()$opened
  refused <- function(words, ...) expect_error(bs_lifetable(survey, ...), words, class = "birthspan_call_error")

  refused("`started_within`: 'soon' is not a whole number", started_within = "soon")
  refused("`by`: it has a value that is missing", by = c("residence", NA))
  refused("`level`: it has a value that is missing or infinite", level = Inf)
  refused("`unweighted`: it is neither true nor false", unweighted = "yes")
  refused("`by`: it is of class formula", by = ~residence)
  refused("Did you mean residence", by = "residense")
  expect_error(bs_lifetable("zzir.dta"), "Open the file or data frame with bs_survey")
  expect_error(bs_survey("no such.dta"), "no such.dta", class = "birthspan_data_error")
  expect_error(bs_model_digits(data.frame(months = 1.5, count = 2)), "'1.5' is negative, or is not a whole number")
  expect_gt(medians(survey)$estimate[1], 0)
})

test_that("notes are warnings, and stay with the result", {
  ask <- function() bs_lifetable(example_survey()$opened, table = "differences", by = "residence", months = 60)
  notes <- bs_notes(quietly(ask()))

  expect_match(notes, "`months` has no effect", all = FALSE)
  expect_identical(capture_warnings(ask()), unname(notes))
  expect_identical(tryCatch(ask(), birthspan_note = function(note) note$id), names(notes)[1])
  expect_warning(bs_survey(example = TRUE, seed = 2), "only with impute = \"random\"", class = "birthspan_note")
})

test_that("several files are stacked or pooled, and definitions apply to every analysis", {
  withr::local_dir(withr::local_tempdir())
  command("simulate", "--women", "400", "--output", "a.csv")
  command("simulate", "--women", "400", "--seed", "2", "--output", "b \u00e9.dta")
  writeLines(c("version = 1", "[definitions]", "young = 'age < 30'"), "own.toml")
  files <- c("a.csv", "b \u00e9.dta")

  expect_as_command(quietly(bs_rates(bs_survey(files))), "rates", files)
  expect_as_command(quietly(bs_export(bs_survey(files))), "export", files)
  expect_as_command(
    quietly(bs_lifetable(bs_survey(files, pool = "equal", definitions = "own.toml"), by = c("survey", "young"))),
    "lifetable", files, "--pool", "equal", "--definitions", "own.toml", "--by", "survey,young"
  )
  extracted <- bs_extract(files[2], columns = c("woman_id", "weight"))
  expect_as_command(extracted, "extract", files[2], "--columns", "woman_id,weight")
})

test_that("the truth is that of the command line", {
  withr::local_dir(withr::local_tempdir())
  command("simulate", "--women", "300", "--output", "survey.csv", "--truth", "truth.csv")

  bs_save(bs_truth(women = 300), "own.csv")

  expect_identical(readLines("own.csv"), readLines("truth.csv"))
})
