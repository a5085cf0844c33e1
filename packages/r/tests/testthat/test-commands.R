# Made from the catalogue by tools/Birthspan.Manual. Do not edit it.

test_that("inspect, example 1, is the command's", {
  result <- quietly(bs_inspect(example_survey()$opened))
  expect_as_command(result, "inspect", example_survey()$word)
})

test_that("inspect, example 2, is the command's", {
  result <- quietly(bs_inspect(model_survey()$opened, table = "columns"))
  expect_as_command(result, "inspect", "--table", "columns", model_survey()$word)
})

test_that("quality, example 1, is the command's", {
  result <- quietly(bs_quality(example_survey()$opened))
  expect_as_command(result, "quality", example_survey()$word)
})

test_that("quality, example 2, is the command's", {
  result <- quietly(bs_quality(model_survey()$opened, table = "checks"))
  expect_as_command(result, "quality", "--table", "checks", model_survey()$word)
})

test_that("quality, example 3, is the command's", {
  result <- quietly(bs_quality(model_survey()$opened, table = "displacement"))
  expect_as_command(result, "quality", "--table", "displacement", model_survey()$word)
})

test_that("quality, example 4, is the command's", {
  result <- quietly(bs_quality(model_survey()$opened, table = "exclusions", from_union = TRUE, rules = "srinivasan-1"))
  expect_as_command(
    result,
    "quality",
    "--table",
    "exclusions",
    "--from-union",
    "--rules",
    "srinivasan-1",
    model_survey()$word
  )
})

test_that("intervals, example 1, is the command's", {
  result <- quietly(bs_intervals(example_survey()$opened))
  expect_as_command(result, "intervals", example_survey()$word)
})

test_that("intervals, example 2, is the command's", {
  result <- quietly(bs_intervals(model_survey()$opened, plan = "straddling", at_age = 25, by = "education"))
  expect_as_command(
    result,
    "intervals",
    "--plan",
    "straddling",
    "--at-age",
    "25",
    "--by",
    "education",
    model_survey()$word
  )
})

test_that("intervals, example 3, is the command's", {
  result <- quietly(bs_intervals(model_survey()$opened, table = "differences", plan = "closed", by = "residence"))
  expect_as_command(
    result,
    "intervals",
    "--table",
    "differences",
    "--plan",
    "closed",
    "--by",
    "residence",
    model_survey()$word
  )
})

test_that("lifetable, example 1, is the command's", {
  result <- quietly(bs_lifetable(example_survey()$opened))
  expect_as_command(result, "lifetable", example_survey()$word)
})

test_that("lifetable, example 2, is the command's", {
  result <- quietly(bs_lifetable(model_survey()$opened, started_within = 120, by = "education"))
  expect_as_command(result, "lifetable", "--started-within", "120", "--by", "education", model_survey()$word)
})

test_that("lifetable, example 3, is the command's", {
  result <- quietly(bs_lifetable(model_survey()$opened, table = "survival", orders = 1))
  expect_as_command(result, "lifetable", "--table", "survival", "--orders", "1", model_survey()$word)
})

test_that("fecundability, example 1, is the command's", {
  result <- quietly(bs_fecundability(example_survey()$opened))
  expect_as_command(result, "fecundability", example_survey()$word)
})

test_that("fecundability, example 2, is the command's", {
  result <- quietly(bs_fecundability(model_survey()$opened, method = "moments", wastage = c(0, 0.1, 0.2)))
  expect_as_command(result, "fecundability", "--method", "moments", "--wastage", "0,0.1,0.2", model_survey()$word)
})

test_that("fecundability, example 3, is the command's", {
  result <- quietly(bs_fecundability(model_survey()$opened, dead_time = 20, orders = c("1", "2", "3+")))
  expect_as_command(result, "fecundability", "--dead-time", "20", "--orders", "1,2,3+", model_survey()$word)
})

test_that("preceding, example 1, is the command's", {
  result <- quietly(bs_preceding(example_survey()$opened))
  expect_as_command(result, "preceding", example_survey()$word)
})

test_that("preceding, example 2, is the command's", {
  result <- quietly(bs_preceding(model_survey()$opened, by = "education"))
  expect_as_command(result, "preceding", "--by", "education", model_survey()$word)
})

test_that("preceding, example 3, is the command's", {
  result <- quietly(bs_preceding(model_survey()$opened, table = "differences", breaks = c(0, 33), by = "residence"))
  expect_as_command(
    result,
    "preceding",
    "--table",
    "differences",
    "--breaks",
    "0,33",
    "--by",
    "residence",
    model_survey()$word
  )
})

test_that("postpartum, example 1, is the command's", {
  result <- quietly(bs_postpartum(example_survey()$opened))
  expect_as_command(result, "postpartum", example_survey()$word)
})

test_that("postpartum, example 2, is the command's", {
  result <- quietly(bs_postpartum(model_survey()$opened, by = "residence"))
  expect_as_command(result, "postpartum", "--by", "residence", model_survey()$word)
})

test_that("postpartum, example 3, is the command's", {
  result <- quietly(bs_postpartum(model_survey()$opened, method = "life-table", by = "order"))
  expect_as_command(result, "postpartum", "--method", "life-table", "--by", "order", model_survey()$word)
})

test_that("rates, example 1, is the command's", {
  result <- quietly(bs_rates(example_survey()$opened))
  expect_as_command(result, "rates", example_survey()$word)
})

test_that("rates, example 2, is the command's", {
  result <- quietly(bs_rates(model_survey()$opened, table = "age-specific", by = "residence"))
  expect_as_command(result, "rates", "--table", "age-specific", "--by", "residence", model_survey()$word)
})

test_that("rates, example 3, is the command's", {
  result <- quietly(bs_rates(
    model_survey()$opened,
    table = "regression",
    months_before = 12,
    units = c("education", "region")
  ))
  expect_as_command(
    result,
    "rates",
    "--table",
    "regression",
    "--months-before",
    "12",
    "--units",
    "education,region",
    model_survey()$word
  )
})

test_that("progression, example 1, is the command's", {
  result <- quietly(bs_progression(example_survey()$opened))
  expect_as_command(result, "progression", example_survey()$word)
})

test_that("progression, example 2, is the command's", {
  result <- quietly(bs_progression(model_survey()$opened, table = "summary", by = "residence"))
  expect_as_command(result, "progression", "--table", "summary", "--by", "residence", model_survey()$word)
})

test_that("progression, example 3, is the command's", {
  result <- quietly(bs_progression(model_survey()$opened, by = "period"))
  expect_as_command(result, "progression", "--by", "period", model_survey()$word)
})

test_that("progression, example 4, is the command's", {
  result <- quietly(bs_progression(model_survey()$opened, method = "paired-cohort", orders = 2))
  expect_as_command(result, "progression", "--method", "paired-cohort", "--orders", "2", model_survey()$word)
})

test_that("trends, example 1, is the command's", {
  result <- quietly(bs_trends(example_survey()$opened))
  expect_as_command(result, "trends", example_survey()$word)
})

test_that("trends, example 2, is the command's", {
  result <- quietly(bs_trends(model_survey()$opened, table = "change", by = "residence"))
  expect_as_command(result, "trends", "--table", "change", "--by", "residence", model_survey()$word)
})

test_that("trends, example 3, is the command's", {
  result <- quietly(bs_trends(model_survey()$opened, periods = 3, orders = c("1", "2-3")))
  expect_as_command(result, "trends", "--periods", "3", "--orders", "1,2-3", model_survey()$word)
})

test_that("hazards, example 1, is the command's", {
  result <- quietly(bs_hazards(example_survey()$opened, covariates = c("residence", "order", "child-died")))
  expect_as_command(result, "hazards", "--covariates", "residence,order,child-died", example_survey()$word)
})

test_that("hazards, example 2, is the command's", {
  result <- quietly(bs_hazards(
    model_survey()$opened,
    table = "proportionality",
    covariates = c("education", "age-at-start:20,25,30")
  ))
  expect_as_command(
    result,
    "hazards",
    "--table",
    "proportionality",
    "--covariates",
    "education,age-at-start:20,25,30",
    model_survey()$word
  )
})

test_that("hazards, example 3, is the command's", {
  result <- quietly(bs_hazards(
    model_survey()$opened,
    table = "tests",
    covariates = c("calendar-year:2005,2010*months:0,36,72", "age-at-start")
  ))
  expect_as_command(
    result,
    "hazards",
    "--table",
    "tests",
    "--covariates",
    "calendar-year:2005,2010*months:0,36,72,age-at-start",
    model_survey()$word
  )
})

test_that("hazards, example 4, is the command's", {
  result <- quietly(bs_hazards(
    model_survey()$opened,
    covariates = c("residence", "order"),
    model = "cure",
    started_within = 180
  ))
  expect_as_command(
    result,
    "hazards",
    "--covariates",
    "residence,order",
    "--model",
    "cure",
    "--started-within",
    "180",
    model_survey()$word
  )
})

test_that("describe, example 1, is the command's", {
  result <- quietly(bs_describe(
    example_survey()$opened,
    outcome = "interval < 33",
    latest = TRUE,
    by = c("residence", "birth-order")
  ))
  expect_as_command(
    result,
    "describe",
    "--outcome",
    "interval < 33",
    "--latest",
    "--by",
    "residence,birth-order",
    example_survey()$word
  )
})

test_that("describe, example 2, is the command's", {
  result <- quietly(bs_describe(model_survey()$opened, outcome = "v213 = 1", unit = "women", by = "age"))
  expect_as_command(result, "describe", "--outcome", "v213 = 1", "--unit", "women", "--by", "age", model_survey()$word)
})

test_that("regress, example 1, is the command's", {
  result <- quietly(bs_regress(
    example_survey()$opened,
    outcome = "interval < 33",
    latest = TRUE,
    covariates = c("residence", "birth-order")
  ))
  expect_as_command(
    result,
    "regress",
    "--outcome",
    "interval < 33",
    "--latest",
    "--covariates",
    "residence,birth-order",
    example_survey()$word
  )
})

test_that("regress, example 2, is the command's", {
  result <- quietly(bs_regress(
    model_survey()$opened,
    table = "tests",
    outcome = "interval",
    covariates = c("residence*wealth", "age")
  ))
  expect_as_command(
    result,
    "regress",
    "--table",
    "tests",
    "--outcome",
    "interval",
    "--covariates",
    "residence*wealth,age",
    model_survey()$word
  )
})

test_that("mortality, example 1, is the command's", {
  result <- quietly(bs_mortality(example_survey()$opened))
  expect_as_command(result, "mortality", example_survey()$word)
})

test_that("mortality, example 2, is the command's", {
  result <- quietly(bs_mortality(model_survey()$opened, table = "risk"))
  expect_as_command(result, "mortality", "--table", "risk", model_survey()$word)
})

test_that("mortality, example 3, is the command's", {
  result <- quietly(bs_mortality(
    model_survey()$opened,
    table = "coefficients",
    covariates = c("interval:0,18,24,36,48", "sex", "education"),
    reference = "interval=36-47"
  ))
  expect_as_command(
    result,
    "mortality",
    "--table",
    "coefficients",
    "--covariates",
    "interval:0,18,24,36,48,sex,education",
    "--reference",
    "interval=36-47",
    model_survey()$word
  )
})

test_that("renewal, example 1, is the command's", {
  result <- quietly(bs_renewal(example_survey()$opened))
  expect_as_command(result, "renewal", example_survey()$word)
})

test_that("renewal, example 2, is the command's", {
  result <- quietly(bs_renewal(model_survey()$opened, table = "stopping", by = "residence"))
  expect_as_command(result, "renewal", "--table", "stopping", "--by", "residence", model_survey()$word)
})

test_that("renewal, example 3, is the command's", {
  result <- quietly(bs_renewal(model_survey()$opened, table = "fit", amenorrhoea = c(11, 6)))
  expect_as_command(result, "renewal", "--table", "fit", "--amenorrhoea", "11,6", model_survey()$word)
})

test_that("conception-rate, example 1, is the command's", {
  result <- quietly(bs_conception_rate(example_survey()$opened, dead_time = 20))
  expect_as_command(result, "conception-rate", "--dead-time", "20", example_survey()$word)
})

test_that("conception-rate, example 2, is the command's", {
  result <- quietly(bs_conception_rate(model_survey()$opened, table = "fit", dead_time = 20, where = "age<35"))
  expect_as_command(
    result,
    "conception-rate",
    "--table",
    "fit",
    "--dead-time",
    "20",
    "--where",
    "age<35",
    model_survey()$word
  )
})

test_that("straddling, example 1, is the command's", {
  result <- quietly(bs_straddling(example_survey()$opened))
  expect_as_command(result, "straddling", example_survey()$word)
})

test_that("straddling, example 2, is the command's", {
  result <- quietly(bs_straddling(model_survey()$opened, amenorrhoea = 11, by = "residence"))
  expect_as_command(result, "straddling", "--amenorrhoea", "11", "--by", "residence", model_survey()$word)
})

test_that("straddling, example 3, is the command's", {
  result <- quietly(bs_straddling(model_survey()$opened, amenorrhoea = 10, at_age = 25))
  expect_as_command(result, "straddling", "--amenorrhoea", "10", "--at-age", "25", model_survey()$word)
})

test_that("straddling, example 4, is the command's", {
  result <- quietly(bs_straddling(model_survey()$opened, table = "hazards"))
  expect_as_command(result, "straddling", "--table", "hazards", model_survey()$word)
})

test_that("contraception, example 1, is the command's", {
  result <- quietly(bs_contraception(example_survey()$opened, method = "histories", between_ages = c(25, 35)))
  expect_as_command(result, "contraception", "--method", "histories", "--between-ages", "25,35", example_survey()$word)
})

test_that("contraception, example 2, is the command's", {
  result <- quietly(bs_contraception(
    model_survey()$opened,
    table = "intervals",
    method = "moments",
    between_durations = c(5, 20)
  ))
  expect_as_command(
    result,
    "contraception",
    "--table",
    "intervals",
    "--method",
    "moments",
    "--between-durations",
    "5,20",
    model_survey()$word
  )
})

test_that("contraception, example 3, is the command's", {
  result <- quietly(bs_contraception(
    model_survey()$opened,
    table = "counts",
    between_durations = c(10, 20),
    dead_time = 15
  ))
  expect_as_command(
    result,
    "contraception",
    "--table",
    "counts",
    "--between-durations",
    "10,20",
    "--dead-time",
    "15",
    model_survey()$word
  )
})

test_that("sensitivity, example 1, is the command's", {
  result <- quietly(bs_sensitivity(after = c(12, 60), women = 5000))
  expect_as_command(result, "sensitivity", "--after", "12,60", "--women", "5000")
})

test_that("sensitivity, example 2, is the command's", {
  result <- quietly(bs_sensitivity(change = "infant-death=2", after = 60))
  expect_as_command(result, "sensitivity", "--change", "infant-death=2", "--after", "60")
})

test_that("sensitivity, example 3, is the command's", {
  result <- quietly(bs_sensitivity(table = "truncation"))
  expect_as_command(result, "sensitivity", "--table", "truncation")
})

test_that("model open, example 1, is the command's", {
  result <- quietly(bs_model_open(rate = c(0.05, 0.1), dead_time = 15))
  expect_as_command(result, "model", "open", "--rate", "0.05,0.1", "--dead-time", "15")
})

test_that("model open, example 2, is the command's", {
  result <- quietly(bs_model_open(table = "density", class = c("0.05:12:1", "0.2:20:3"), duration = 48))
  expect_as_command(result, "model", "open", "--table", "density", "--class", "0.05:12:1,0.2:20:3", "--duration", "48")
})

test_that("model open, example 3, is the command's", {
  result <- quietly(bs_model_open(dead_time = 15, mean_open = 30))
  expect_as_command(result, "model", "open", "--dead-time", "15", "--mean-open", "30")
})

test_that("model interior, example 1, is the command's", {
  result <- quietly(bs_model_interior(rate = 0.08, dead_time = 15, window = 120, users = 0.4, effectiveness = 0.7))
  expect_as_command(
    result,
    "model",
    "interior",
    "--rate",
    "0.08",
    "--dead-time",
    "15",
    "--window",
    "120",
    "--users",
    "0.4",
    "--effectiveness",
    "0.7"
  )
})

test_that("model interior, example 2, is the command's", {
  result <- quietly(bs_model_interior(table = "counts", rate = 0.08, dead_time = 15, window = c(60, 120)))
  expect_as_command(
    result,
    "model",
    "interior",
    "--table",
    "counts",
    "--rate",
    "0.08",
    "--dead-time",
    "15",
    "--window",
    "60,120"
  )
})

test_that("model straddling, example 1, is the command's", {
  result <- quietly(bs_model_straddling(mean_open = 24.8, sd_open = 14.9, mean_closed = 27.2, amenorrhoea = 5))
  expect_as_command(
    result,
    "model",
    "straddling",
    "--mean-open",
    "24.8",
    "--sd-open",
    "14.9",
    "--mean-closed",
    "27.2",
    "--amenorrhoea",
    "5"
  )
})

test_that("model straddling, example 2, is the command's", {
  result <- quietly(bs_model_straddling(
    mean_open = 24.8,
    sd_open = 14.9,
    mean_closed = 27.2,
    amenorrhoea = c(3, 5, 9),
    sd_closed = 12
  ))
  expect_as_command(
    result,
    "model",
    "straddling",
    "--mean-open",
    "24.8",
    "--sd-open",
    "14.9",
    "--mean-closed",
    "27.2",
    "--amenorrhoea",
    "3,5,9",
    "--sd-closed",
    "12"
  )
})

test_that("model fecundability, example 1, is the command's", {
  result <- quietly(bs_model_fecundability(mean = 23.06, sd = 18.7, wastage = c(0, 0.1, 0.2)))
  expect_as_command(result, "model", "fecundability", "--mean", "23.06", "--sd", "18.7", "--wastage", "0,0.1,0.2")
})

test_that("model progression, example 1, is the command's", {
  result <- quietly(bs_model_progression(
    mean_open = 60,
    mean_closed = 32,
    sd_closed = 18,
    mean_remaining = 220,
    sd_remaining = 50
  ))
  expect_as_command(
    result,
    "model",
    "progression",
    "--mean-open",
    "60",
    "--mean-closed",
    "32",
    "--sd-closed",
    "18",
    "--mean-remaining",
    "220",
    "--sd-remaining",
    "50"
  )
})

test_that("model digits, example 1, is the command's", {
  result <- quietly(bs_model_digits(lengths_table()$opened))
  expect_as_command(result, "model", "digits", lengths_table()$word)
})

test_that("model fit, example 1, is the command's", {
  result <- quietly(bs_model_fit(
    law = c("exponential", "gamma"),
    dead_time = 12,
    classes = c("12-23", "24-35", "36-47", "48-71", "72+"),
    counts = c(520, 230, 110, 85, 55)
  ))
  expect_as_command(
    result,
    "model",
    "fit",
    "--law",
    "exponential,gamma",
    "--dead-time",
    "12",
    "--classes",
    "12-23,24-35,36-47,48-71,72+",
    "--counts",
    "520,230,110,85,55"
  )
})

test_that("export, example 1, is the command's", {
  result <- quietly(bs_export(example_survey()$opened))
  expect_as_command(result, "export", example_survey()$word)
})

test_that("export, example 2, is the command's", {
  result <- quietly(bs_export(model_survey()$opened, keep = c("residence", "education", "age-at-start")))
  expect_as_command(result, "export", "--keep", "residence,education,age-at-start", model_survey()$word)
})

test_that("export, example 3, is the command's", {
  result <- quietly(bs_export(model_survey()$opened, keep = c("interval", "sex", "alive"), unit = "births"))
  expect_as_command(result, "export", "--keep", "interval,sex,alive", "--unit", "births", model_survey()$word)
})
