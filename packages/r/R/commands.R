# Made from the catalogue by tools/Birthspan.Manual. Do not edit it.

bs_survey <- function(
  x = NULL,
  example = FALSE,
  layout = NULL,
  map = NULL,
  dates = NULL,
  sheet = NULL,
  encoding = NULL,
  month_offset = NULL,
  impute = NULL,
  seed = NULL,
  pool = NULL,
  definitions = NULL
) {
  open_survey(x, substitute(x), environment())
}

bs_report <- function(
  survey,
  output = "birthspan-report",
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_report(survey, output, environment())
}

bs_inspect <- function(survey, table = NULL) {
  run_table(survey, "inspect", environment())
}

bs_quality <- function(
  survey,
  table = NULL,
  plan = NULL,
  at_age = NULL,
  at_duration = NULL,
  at_date = NULL,
  straddling = NULL,
  between_ages = NULL,
  between_durations = NULL,
  between_dates = NULL,
  last_years = NULL,
  rank = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL
) {
  run_table(survey, "quality", environment())
}

bs_intervals <- function(
  survey,
  table = NULL,
  plan = NULL,
  at_age = NULL,
  at_duration = NULL,
  at_date = NULL,
  straddling = NULL,
  between_ages = NULL,
  between_durations = NULL,
  between_dates = NULL,
  last_years = NULL,
  rank = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  breaks = NULL,
  grouping = NULL,
  standardize = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "intervals", environment())
}

bs_lifetable <- function(
  survey,
  table = NULL,
  method = NULL,
  intervals = NULL,
  months = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "lifetable", environment())
}

bs_fecundability <- function(
  survey,
  table = NULL,
  method = NULL,
  dead_time = NULL,
  dead_time_sd = NULL,
  wastage = NULL,
  wastage_time = NULL,
  plan = NULL,
  months = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "fecundability", environment())
}

bs_preceding <- function(
  survey,
  table = NULL,
  months_before = NULL,
  latest = FALSE,
  breaks = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "preceding", environment())
}

bs_postpartum <- function(
  survey,
  table = NULL,
  method = NULL,
  months = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "postpartum", environment())
}

bs_rates <- function(
  survey,
  table = NULL,
  months_before = NULL,
  marital = FALSE,
  units = NULL,
  min_n = NULL,
  mean_open = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "rates", environment())
}

bs_progression <- function(
  survey,
  table = NULL,
  method = NULL,
  months_before = NULL,
  months = NULL,
  plan = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "progression", environment())
}

bs_trends <- function(
  survey,
  table = NULL,
  periods = NULL,
  years = NULL,
  last_year = NULL,
  under_age = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "trends", environment())
}

bs_hazards <- function(
  survey,
  table = NULL,
  covariates = NULL,
  model = NULL,
  reference = NULL,
  linear = NULL,
  breaks = NULL,
  months = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "hazards", environment())
}

bs_describe <- function(
  survey,
  table = NULL,
  outcome = NULL,
  unit = NULL,
  months_before = NULL,
  latest = FALSE,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "describe", environment())
}

bs_regress <- function(
  survey,
  table = NULL,
  outcome = NULL,
  unit = NULL,
  months_before = NULL,
  latest = FALSE,
  covariates = NULL,
  model = NULL,
  reference = NULL,
  linear = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "regress", environment())
}

bs_mortality <- function(
  survey,
  table = NULL,
  months_before = NULL,
  covariates = NULL,
  reference = NULL,
  linear = NULL,
  months = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "mortality", environment())
}

bs_renewal <- function(
  survey,
  table = NULL,
  amenorrhoea = NULL,
  under_age = NULL,
  breaks = NULL,
  by = NULL,
  each = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "renewal", environment())
}

bs_conception_rate <- function(
  survey,
  table = NULL,
  dead_time = NULL,
  min_duration = NULL,
  breaks = NULL,
  by = NULL,
  each = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "conception-rate", environment())
}

bs_straddling <- function(
  survey,
  table = NULL,
  amenorrhoea = NULL,
  sd_amenorrhoea = NULL,
  at_age = NULL,
  at_duration = NULL,
  at_date = NULL,
  breaks = NULL,
  by = NULL,
  each = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "straddling", environment())
}

bs_contraception <- function(
  survey,
  table = NULL,
  method = NULL,
  between_ages = NULL,
  between_durations = NULL,
  between_dates = NULL,
  last_years = NULL,
  rank = NULL,
  dead_time = NULL,
  amenorrhoea = NULL,
  under_age = NULL,
  breaks = NULL,
  by = NULL,
  each = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE,
  variance = NULL,
  level = NULL
) {
  run_table(survey, "contraception", environment())
}

bs_sensitivity <- function(
  table = NULL,
  change = NULL,
  after = NULL,
  by = NULL,
  each = NULL,
  replicates = NULL,
  women = NULL,
  seed = NULL,
  scenario = NULL,
  set = NULL
) {
  run_formula("sensitivity", environment())
}

bs_model_open <- function(
  table = NULL,
  rate = NULL,
  dead_time = NULL,
  class = NULL,
  duration = NULL,
  gestation = NULL,
  mean_open = NULL,
  months = NULL,
  as_printed = FALSE
) {
  run_formula("model open", environment())
}

bs_model_interior <- function(
  table = NULL,
  rate = NULL,
  dead_time = NULL,
  window = NULL,
  users = NULL,
  effectiveness = NULL,
  gestation = NULL,
  rank = NULL,
  months = NULL,
  as_printed = FALSE
) {
  run_formula("model interior", environment())
}

bs_model_straddling <- function(
  table = NULL,
  mean_open = NULL,
  sd_open = NULL,
  mean_closed = NULL,
  amenorrhoea = NULL,
  sd_closed = NULL,
  sd_amenorrhoea = NULL,
  pi1 = NULL
) {
  run_formula("model straddling", environment())
}

bs_model_fecundability <- function(
  table = NULL,
  mean = NULL,
  sd = NULL,
  dead_time = NULL,
  dead_time_sd = NULL,
  wastage = NULL,
  wastage_time = NULL
) {
  run_formula("model fecundability", environment())
}

bs_model_progression <- function(
  table = NULL,
  mean_open = NULL,
  mean_closed = NULL,
  sd_closed = NULL,
  mean_square_closed = NULL,
  mean_remaining = NULL,
  sd_remaining = NULL,
  mean_square_remaining = NULL
) {
  run_formula("model progression", environment())
}

bs_model_digits <- function(frequencies, table = NULL) {
  run_formula("model digits", environment(), frequencies)
}

bs_model_fit <- function(
  frequencies = NULL,
  table = NULL,
  plan = NULL,
  law = NULL,
  dead_time = NULL,
  window = NULL,
  classes = NULL,
  counts = NULL,
  unit = NULL,
  sheet = NULL,
  encoding = NULL
) {
  run_formula("model fit", environment(), frequencies)
}

bs_export <- function(
  survey,
  keep = NULL,
  unit = NULL,
  months_before = NULL,
  latest = FALSE,
  plan = NULL,
  at_age = NULL,
  at_duration = NULL,
  at_date = NULL,
  straddling = NULL,
  between_ages = NULL,
  between_durations = NULL,
  between_dates = NULL,
  last_years = NULL,
  rank = NULL,
  from_union = FALSE,
  rules = NULL,
  started_within = NULL,
  started_before = NULL,
  started_between = NULL,
  ended_within = NULL,
  orders = NULL,
  where = NULL,
  define = NULL,
  missing = NULL,
  unweighted = FALSE
) {
  run_export(survey, environment())
}

bs_extract <- function(file, columns = NULL, labels = FALSE, sheet = NULL, encoding = NULL) {
  run_extract(file, environment())
}

bs_simulate <- function(scenario = NULL, set = NULL, women = NULL, seed = NULL) {
  run_simulate(environment())
}

bs_truth <- function(scenario = NULL, set = NULL, women = NULL, seed = NULL) {
  run_truth(environment())
}
