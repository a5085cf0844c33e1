#!/usr/bin/env Rscript
# The job of baseline.py in R, as quickly as we know how. Usage: baseline.R SURVEY.dta
# The medians have no errors, because the survey package's svykm runs out of memory at this size.
suppressPackageStartupMessages(library(data.table))

slots <- sprintf("b3_%02d", 1:20)
wanted <- c("v005", "v008", "v021", "v022", slots)
women <- haven::read_dta(commandArgs(trailingOnly = TRUE)[1], col_select = tidyselect::all_of(wanted))
women <- as.data.table(haven::zap_labels(women))
women[, cluster := .GRP, by = c("v022", "v021")]
stratum <- women$v022[!duplicated(women$cluster)]
stratum <- match(stratum, unique(stratum))

# A row for each delivery, with the wait that it opens. Twins have one date, and so one row.
dates <- unlist(women[, slots, with = FALSE], use.names = FALSE)
births <- which(!is.na(dates))
spells <- data.table(mother = (births - 1L) %% nrow(women) + 1L, date = dates[births], key = c("mother", "date"))
spells <- unique(spells)
spells[, order := pmin(rowid(mother), 5L)]
spells[, is_closed := duplicated(mother, fromLast = TRUE)]
spells[, months := fifelse(is_closed, shift(date, type = "lead"), women$v008[mother]) - date]
spells[, weight := women$v005[mother] / 1e6]
spells[, cluster := women$cluster[mother]]

# A cluster that is alone in its stratum adds the square of its score.
standard_error <- function(residuals, clusters) {
  sums <- rowsum(residuals, clusters)
  scores <- numeric(length(stratum))
  scores[as.integer(rownames(sums))] <- sums
  size <- tabulate(stratum)
  centre <- ifelse(size > 1, rowsum(scores, stratum) / size, 0)
  sqrt(sum((size / pmax(size - 1, 1))[stratum] * (scores - centre[stratum])^2))
}

summarise <- function(months, weight, clusters) {
  mean <- sum(weight * months) / sum(weight)
  list(estimate = mean, se = standard_error(weight * (months - mean), clusters) / sum(weight), n = length(months))
}

plans <- list(
  "closed" = spells$is_closed,
  "last-closed" = spells$is_closed & !shift(spells$is_closed, type = "lead", fill = FALSE),
  "open" = !spells$is_closed
)
means <- list()
for (plan in names(plans)) {
  means[[plan]] <- spells[plans[[plan]], summarise(months, weight, cluster), keyby = "order"]
}
fwrite(rbindlist(means, idcol = "plan"))

curves <- survival::survfit(
  survival::Surv(months, is_closed) ~ order,
  data = spells, weights = weight, se.fit = FALSE, timefix = FALSE
)
print(quantile(curves, probs = 0.5, conf.int = FALSE))
