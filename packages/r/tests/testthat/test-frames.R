test_that("a data frame gives what its file gives", {
  file <- withr::local_tempfile(fileext = ".csv")
  command("simulate", "--women", "600", "--seed", "3", "--output", file)

  expect_as_command(births(), "simulate", "--women", "600", "--seed", "3")
  waits <- quietly(bs_lifetable(bs_survey(births()), by = "residence"))
  expect_as_command(waits, "lifetable", file, "--by", "residence")
})

test_that("haven's reading of the model survey gives what the file gives, with its labels", {
  skip_if_not_installed("haven")
  data <- haven::read_dta(model_file())
  survey <- bs_survey(data)

  expect_as_command(quietly(bs_lifetable(survey, by = "education")), "lifetable", model_file(), "--by", "education")
  expect_as_command(quietly(bs_mortality(survey)), "mortality", model_file())
  expect_as_command(quietly(bs_postpartum(survey)), "postpartum", model_file())
  expect_identical(subset(bs_variables(survey), name == "v025")$label, attr(data$v025, "label"))

  # With factors the codes are gone, and the roles are known by their words.
  of_factors <- bs_survey(haven::as_factor(data))
  expect_equal(quietly(bs_mortality(of_factors))$estimate, quietly(bs_mortality(survey))$estimate)
  by_education <- medians(of_factors, by = "education")
  expect_identical(levels(by_education$education), c("all", "No education", "Primary", "Secondary", "Higher"))
  expect_equal(by_education$estimate, medians(survey, by = "education")$estimate)
})

test_that("a factor keeps its order, and its first level is the reference", {
  data <- births()
  order <- c("none", "<1", "1", "2", "3+")
  data$school <- factor(order[data$woman_id %% 5 + 1], levels = c(order, "unused"))
  data$place <- factor(data$residence, levels = c("urban", "rural"))
  survey <- bs_survey(data)

  expect_identical(as.character(medians(survey, by = "school")$school), c("all", order))
  expect_equal(medians(survey, by = "place")$estimate[c(1, 3, 2)], medians(survey, by = "residence")$estimate)
  ratio <- function(...) {
    fit <- quietly(bs_hazards(survey, ...))
    fit$estimate[fit$statistic == "ratio" & !is.na(fit$se)]
  }
  expect_equal(ratio(covariates = "place"), 1 / ratio(covariates = "residence"), tolerance = 1e-6)
  expect_identical(levels(quietly(bs_export(survey, keep = "place"))$place), c("urban", "rural"))
})

test_that("a factor of numbers keeps those numbers, and is a factor in a model", {
  data <- births()
  data$number <- 10 * (data$woman_id %% 3)
  data$group <- factor(data$number, levels = c(20, 0, 10))
  survey <- bs_survey(data)

  expect_identical(medians(survey, where = "group = 10")$estimate, medians(survey, where = "number = 10")$estimate)
  expect_identical(medians(survey, by = "group:0,5")$estimate, medians(survey, by = "number:0,5")$estimate)
  expect_identical(
    quietly(bs_hazards(survey, covariates = "group"))$estimate,
    quietly(bs_hazards(survey, covariates = "number", reference = c(number = 0)))$estimate
  )
})

test_that("dates and times are read in their own zone", {
  data <- births()
  first_day <- function(code) as.Date(ISOdate(1900 + (code - 1) %/% 12, (code - 1) %% 12 + 1, 1))
  data$woman_birth <- first_day(data$woman_birth)
  data$birth_date <- as.POSIXct(format(first_day(data$birth_date)), tz = "Asia/Tokyo")
  data$interview <- first_day(data$interview) + 27
  wanted <- c("start", "end", "woman_birth", "interview")

  expect_identical(quietly(bs_export(bs_survey(data)))[wanted], quietly(bs_export(bs_survey(births())))[wanted])
})

test_that("any text comes back as it went, and NA is not the text NA", {
  texts <- c("NA", "007", "\u00e9t\u00e9, \"a\"\\b", "\u4e2d\u6587\U0001F600", "=1+1", "two\nlines")
  data <- births()
  data$text <- c(texts, NA)[data$woman_id %% 7 + 1]
  data$old <- iconv("Bogot\u00e1", "UTF-8", "latin1")
  survey <- bs_survey(data)

  expect_setequal(levels(medians(survey, by = "text")$text), c("all", texts, "missing"))
  expect_identical(levels(medians(survey, by = "old")$old), c("all", "Bogot\u00e1"))
  expect_identical(medians(survey, where = "old = Bogot\u00e1")$n, medians(survey)$n)
})

test_that("labelled and logical columns keep their labels, and declared codes are missing", {
  skip_if_not_installed("haven")
  data <- births()
  codes <- c(1, 2, 9, haven::tagged_na("a"))[data$woman_id %% 4 + 1]
  labels <- c(low = 1, high = 2, unknown = 9, refused = haven::tagged_na("a"))
  data$level <- haven::labelled_spss(codes, labels, na_values = 9)
  data$is_rural <- data$residence == "rural"
  survey <- bs_survey(data)

  by_level <- medians(survey, by = "level")
  expect_identical(as.character(by_level$level), c("all", "1", "2", "missing"))
  expect_identical(as.character(by_level$level_label), c(NA, "low", "high", NA))
  expect_identical(medians(survey, where = "is_rural = TRUE")$n, medians(survey, where = "residence = rural")$n)
})

test_that("a column that cannot be read is named only when it is used", {
  data <- births()
  data$nested <- as.list(data$woman_id)
  data$span <- as.difftime(data$woman_id, units = "weeks")
  data$wide <- matrix(1, nrow(data), 2)
  data$endless <- Inf
  data$garbled <- "\xff"
  Encoding(data$garbled) <- "UTF-8"
  survey <- expect_no_warning(bs_survey(data))

  refused <- function(by, words) expect_error(medians(survey, by = by), words, class = "birthspan_data_error")
  refused("nested", "data, column nested: its type is list")
  refused("span", "column span: its type is difftime")
  refused("wide", "column wide: its type is matrix")
  refused("endless", "column endless: its value in row 1 is infinite")
  refused("garbled", "column garbled: it has text that is not valid")
  expect_identical(medians(survey)$estimate, medians(bs_survey(births()))$estimate)
})

test_that("a frame that is no survey is refused, and a map mends one", {
  data <- births()
  names(data)[names(data) == "birth_date"] <- "born"

  expect_error(bs_survey(data.frame()), "no columns", class = "birthspan_data_error")
  expect_error(bs_survey(births()[0, ]), class = "birthspan_data_error")
  expect_error(bs_survey(data), "map", class = "birthspan_error")
  expect_error(bs_survey(3), "`x`: it is of class numeric")
  expect_identical(medians(bs_survey(data, map = c(birth_date = "born")))$n, medians(bs_survey(births()))$n)
})
