test_that("a result carries what the command's JSON has", {
  waits <- quietly(bs_lifetable(example_survey()$opened, started_within = 60))
  json <- jsonlite::parse_json(command("lifetable", "--example", "--started-within", "60", "--format", "json"))

  expect_identical(bs_methods(waits), json$methods)
  expect_identical(as.list(with(bs_left_out(waits), structure(count, names = reason))), json$left_out)
  expect_output(print(waits), substr(json$title, 1, 30), fixed = TRUE)
  expect_identical(
    unclass(summary(waits, all = TRUE, width = 100)),
    command("lifetable", "--example", "--started-within", "60", "--all")
  )
})

test_that("a stored result is saved as the command saves it, with no survey", {
  withr::local_dir(withr::local_tempdir())
  survey <- bs_survey(example = TRUE)
  saveRDS(quietly(bs_lifetable(survey, by = "residence")), "waits.rds")
  bs_close(survey)

  for (ending in c("docx", "xlsx", "csv", "json", "html", "md", "tex", "txt", "svg", "pdf")) {
    flag <- if (ending %in% c("svg", "pdf")) "--plot" else "--output"
    command("lifetable", "--example", "--by", "residence", flag, paste0("command.", ending))
    bs_save(readRDS("waits.rds"), paste0("own.", ending))
    expect_identical(bytes_of(paste0("own.", ending)), bytes_of(paste0("command.", ending)), label = ending)
  }
})

test_that("nothing is saved over an input, or where it cannot be", {
  withr::local_dir(withr::local_tempdir())
  command("simulate", "--women", "300", "--output", "survey.csv")
  before <- bytes_of("survey.csv")
  waits <- quietly(bs_lifetable(bs_survey("survey.csv")))

  expect_error(bs_save(waits, "./survey.csv"), "would overwrite the input", class = "birthspan_call_error")
  expect_error(bs_save(waits, "absent/waits.csv"), "its folder does not exist", class = "birthspan_data_error")
  expect_error(bs_save(waits, "waits.png"), "output = \"waits.png\": its extension names no format")
  expect_identical(bytes_of("survey.csv"), before)
  expect_identical(list.files(all.files = TRUE, no.. = TRUE), "survey.csv")
})

test_that("a part of a result does not pass for the whole", {
  waits <- quietly(bs_lifetable(example_survey()$opened, by = "residence"))
  changed <- waits
  changed$estimate <- changed$estimate / 12
  waits$years <- waits$estimate / 12

  expect_type(bs_methods(waits), "character")
  for (other in list(waits[1:3, ], rbind(waits, waits), changed, waits["estimate"])) {
    expect_error(bs_save(other, tempfile(fileext = ".csv")), "not a result as it was made")
    expect_output(print(other), "^ +[a-z]")
  }
})

test_that("the report is the command's, in the folder where R now is", {
  survey <- example_survey()$opened
  withr::local_dir(withr::local_tempdir())
  printed <- command("report", "--example", "--by", "residence", "--output", "command")

  report <- quietly(bs_report(survey, "own", by = "residence"))

  expect_identical(bytes_of(report$page), bytes_of("command/index.html"))
  expect_identical(bytes_of("own/tables.xlsx"), bytes_of("command/tables.xlsx"))
  expect_true(startsWith(printed, paste(report$findings, collapse = "\n")))
  writeLines("mine", report$page)
  expect_error(bs_report(survey, "own"), "not part of an earlier report")
})

test_that("a plot has the result's estimates and limits", {
  skip_if_not_installed("ggplot2")
  curves <- quietly(bs_lifetable(example_survey()$opened, table = "survival", by = "residence"))
  rural <- subset(curves, residence == "rural" & statistic == "survival")

  drawn <- subset(plot(curves)$data, series == "rural")

  expect_identical(drawn$place, rural$month)
  expect_equal(drawn$value, 100 * rural$estimate)
  expect_equal(drawn$to[-(1:12)], 100 * rural$upper[-(1:12)])
})

test_that("plots of every shape are drawn without a warning", {
  skip_if_not_installed("ggplot2")
  survey <- example_survey()$opened
  results <- quietly(list(
    bs_lifetable(survey, each = c("residence", "age")),
    bs_lifetable(survey, table = "survival", by = c("residence", "order")),
    bs_hazards(survey, covariates = c("residence", "order")),
    bs_intervals(survey, table = "distribution", by = "residence"),
    bs_trends(survey),
    bs_model_digits(lengths_table()$opened)
  ))
  withr::local_pdf(NULL)

  for (result in results) {
    expect_silent(print(plot(result)))
  }
})
