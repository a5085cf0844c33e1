test_that("a missing program is named, with how to get it", {
  withr::local_envvar(BIRTHSPAN = "/no/such/birthspan")
  expect_error(bs_survey(example = TRUE), "no such file.\nDownload Birthspan", class = "birthspan_program_error")

  withr::local_envvar(BIRTHSPAN = NA, PATH = tempdir())
  expect_error(bs_model_open(rate = 0.1), "not on the PATH.\nDownload Birthspan")
})

test_that("the program is found on the PATH", {
  program <- bs_program()
  withr::local_envvar(BIRTHSPAN = NA, PATH = dirname(program))

  expect_identical(bs_program(), program)
})

test_that("a program of another release, or another program, is refused", {
  refused <- function(words) expect_error(start_program(patience = 1), words, class = "birthspan_program_error")

  use_script("echo '{\"id\":1,\"result\":{\"protocol\":1,\"version\":\"99.0.0\"}}'", "exec cat >/dev/null")
  refused("this is Birthspan 99.0.0")
  use_script("echo \"there is no command 'serve'\" >&2", "exit 2")
  refused("exit code 2.\nthere is no command 'serve'")
  use_script("exec cat")
  refused("this is not Birthspan")
  use_script("exec sleep 60")
  refused("did not answer in time")
  Sys.chmod(Sys.getenv("BIRTHSPAN"), "644")
  refused("cannot be run")
})

test_that("a dead child, a closed survey and a stored one give errors", {
  survey <- bs_survey(example = TRUE)
  stored <- unserialize(serialize(survey, NULL))
  expect_error(bs_rates(stored), "opened in another R process")
  expect_output(print(survey), "An open survey.* women, .* births")

  tools::pskill(survey$child$process$get_pid(), tools::SIGKILL)

  expect_error(bs_rates(survey), "The program has ended", class = "birthspan_program_error")
  expect_error(bs_rates(survey), "Open it again")
  expect_output(print(survey), "A closed survey")
  expect_null(bs_close(survey))
})

test_that("a fork cannot take its parent's replies", {
  skip_on_os("windows")
  survey <- example_survey()$opened

  fork <- parallel::mcparallel(tryCatch(bs_rates(survey), error = function(failure) failure$id))

  expect_identical(parallel::mccollect(fork)[[1]], "survey-closed")
  expect_gt(medians(survey)$estimate[1], 0)
})

test_that("an interruption cancels the analysis and keeps the survey", {
  skip_on_os("windows")
  file <- withr::local_tempfile(fileext = ".csv")
  command("simulate", "--women", "8000", "--output", file)
  survey <- bs_survey(file, map = c(cluster = "woman_id"))
  before <- medians(survey)$estimate
  interrupter <- processx::process$new("sh", c("-c", paste("sleep 1; kill -INT", Sys.getpid())))

  # A jackknife of 8,000 clusters takes minutes.
  outcome <- tryCatch(
    bs_hazards(survey, covariates = c("order", "age-at-start"), model = "cure", variance = "jackknife"),
    interrupt = function(interruption) "interrupted"
  )

  interrupter$wait()
  expect_identical(outcome, "interrupted")
  expect_identical(medians(survey)$estimate, before)
})
