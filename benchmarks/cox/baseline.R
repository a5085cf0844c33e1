# The Cox model of the benchmark in R. It prints the seconds that svycoxph alone took, and then each coefficient and its error.
suppressMessages({library(haven); library(data.table); library(survey); library(survival)})
options(survey.lonely.psu = "adjust")
slots <- sprintf("b3_%02d", 1:20)
women <- as.data.table(zap_labels(read_dta(commandArgs(TRUE)[1],
  col_select = all_of(c("v005", "v008", "v012", "v021", "v022", "v025", "v106", "v190", slots)))))
women[, id := .I]

spells <- unique(melt(women, measure.vars = slots, value.name = "start", na.rm = TRUE), by = c("id", "start"))[order(id, start)]
spells[, end := shift(start, -1), by = id]
spells[, months := fcoalesce(end, v008) - start]
spells[, `:=`(birth = !is.na(end) & months < 120, months = pmin(months, 119), later = rowid(id) > 2)]
design <- svydesign(~v021, strata = ~v022, weights = ~I(v005 / 1e6), data = spells, nest = TRUE)

seconds <- system.time(fit <- svycoxph(Surv(months, birth) ~ factor(v025) + factor(v106) + factor(v190) + v012 + later, design))[["elapsed"]]
cat(seconds, "\n")
cat(sprintf("%.10g,%.10g\n", coef(fit), sqrt(diag(vcov(fit)))), sep = "")
