# Simulates a survey, and works out what Birthspan must find in it, with R's survey and survival packages.
# Run it in its own folder: Rscript values.R. It writes survey.csv and values.csv. It uses nothing of Birthspan's.
suppressPackageStartupMessages(library(survey))
set.seed(1980)

# The survey: 800 women in 40 clusters of 4 strata. Dates are century-month codes.

draw_births <- function(union, interview, chance) {
  births <- integer()
  date <- union + 9 + rgeom(1, chance)
  while (date <= interview) {
    births <- c(births, date)
    if (runif(1) < 0.15) break
    date <- date + 9 + rpois(1, 8) + rgeom(1, chance)
  }
  births
}

women <- data.frame(woman_id = 1:800, cluster = rep(1:40, each = 20))
women$stratum <- women$cluster %% 4
women$weight <- round(runif(40, 0.4, 2)[women$cluster] * runif(800, 0.8, 1.2), 3)
women$residence <- ifelse(runif(800) < 0.4, "urban", "rural")
women$interview <- 1440 + women$cluster %% 5
women$woman_birth <- women$interview - sample(180:599, 800, replace = TRUE)
women$union_date <- women$woman_birth + sample(180:290, 800, replace = TRUE)
women$union_date[women$union_date > women$interview] <- NA
women$age <- women$interview - women$woman_birth
chance <- rbeta(800, 3, 30) * ifelse(women$residence == "urban", 0.7, 1) * runif(40, 0.8, 1.2)[women$cluster]
histories <- lapply(1:800, function(i) {
  if (is.na(women$union_date[i])) integer() else draw_births(women$union_date[i], women$interview[i], chance[i])
})
women$children <- lengths(histories)
women$since_last <- women$interview - vapply(histories, function(dates) c(rev(dates), NA)[1], numeric(1))
women$amenorrhoeic <- as.integer(!is.na(women$since_last) & women$since_last < rpois(800, 10))

rows <- women[rep(1:800, pmax(1, women$children)), setdiff(names(women), c("age", "children", "since_last"))]
rows$birth_date <- unlist(lapply(histories, function(dates) if (length(dates) == 0) NA else dates))
# A child who follows another within two years dies sooner.
gaps <- unlist(lapply(histories, function(dates) c(NA, diff(dates))[seq_len(max(1, length(dates)))]))
frailty <- ifelse(!is.na(gaps) & gaps < 24, 2, 1) * ifelse(rows$residence == "urban", 0.7, 1)
lifetime <- floor(rweibull(nrow(rows), shape = 0.4, scale = 4000 / frailty^2.5))
rows$alive <- as.integer(lifetime > rows$interview - rows$birth_date)
rows$age_at_death <- ifelse(rows$alive == 0, lifetime, NA)
write.csv(rows, "survey.csv", row.names = FALSE, na = "", quote = FALSE)

# One spell for each birth, to the next birth or the interview.

spells <- women[rep(1:800, women$children), ]
spells$start <- unlist(histories)
spells$order <- sequence(women$children)
spells$closed <- spells$order < spells$children
spells$months <- ifelse(spells$closed, c(spells$start[-1], NA), spells$interview) - spells$start

design_of <- function(records) {
  stopifnot(length(unique(records$cluster)) == 40)
  svydesign(~cluster, strata = ~stratum, weights = ~weight, data = records)
}
of_women <- design_of(women)
of_spells <- design_of(spells)
closed <- subset(of_spells, closed)

values <- data.frame()
record <- function(request, keys, statistic, estimate, se = NA) {
  values <<- rbind(values, data.frame(request, keys, statistic, estimate = unname(estimate), se = unname(c(se))))
}
record_fit <- function(request, keys, statistic, fit) record(request, keys, statistic, coef(fit), SE(fit))

# The estimate and the jackknife's error of any function of the records and their weights.
record_jackknife <- function(request, keys, statistic, design, estimator) {
  replicates <- as.svrepdesign(design, type = "JKn", mse = TRUE)
  fit <- withReplicates(replicates, function(weight, records) estimator(records, weight))
  record_fit(paste(request, "--variance jackknife"), keys, statistic, fit)
}

# Lengths of intervals.

record_fit("intervals", "plan=closed order=all", "mean", svymean(~months, closed))
record_fit("intervals", "plan=closed order=2", "mean", svymean(~months, subset(closed, order == 2)))
record_fit("intervals", "plan=open order=all", "mean", svymean(~months, subset(of_spells, !closed)))
record_fit("intervals", "plan=last-closed order=all", "mean", svymean(~months, subset(closed, order == children - 1)))
record_fit(
  "intervals --plan straddling --at-age 25", "order=all", "mean",
  svymean(~months, subset(closed, start < woman_birth + 300 & start + months >= woman_birth + 300))
)
record_fit(
  "intervals --plan closed --where residence=urban", "order=all", "mean",
  svymean(~months, subset(closed, residence == "urban"))
)
record_fit(
  "intervals --plan closed --table distribution", "order=all months=24-35", "share",
  svymean(~ as.numeric(months >= 24 & months < 36), closed)
)
record_jackknife("intervals", "plan=closed order=all", "mean", of_spells, function(s, w) {
  weighted.mean(s$months, w * s$closed)
})

gap <- svyglm(months ~ residence, closed)
comparison <- "intervals --plan closed --table differences --by residence"
record(comparison, "residence=urban", "difference", coef(gap)[2], SE(gap)[2])

# The score test, from its definition: influences by cluster and group, less each group's share of its cluster's.
score_test <- function(records, group) {
  influence <- records$weight * (records$months - weighted.mean(records$months, records$weight))
  by_cluster <- tapply(influence, list(records$cluster, group), sum, default = 0)
  shares <- tapply(records$weight, group, sum) / sum(records$weight)
  scores <- (by_cluster - outer(rowSums(by_cluster), shares))[, -1, drop = FALSE]
  totals <- colSums(scores)
  pchisq(sum(totals * solve(crossprod(scores), totals)), ncol(scores), lower.tail = FALSE)
}
ended <- spells[spells$closed, ]
record(comparison, "residence=all", "p-value", score_test(ended, ended$residence))
record(
  "intervals --plan closed --table differences --by stratum", "stratum=all", "p-value",
  score_test(ended, ended$stratum)
)

closed <- update(closed, order_group = factor(pmin(order, 5)))
mix_of_orders <- coef(svymean(~order_group, closed))
urban_means <- svyby(~months, ~order_group, subset(closed, residence == "urban"), svymean, covmat = TRUE)
record_fit(
  "intervals --plan closed --table standardized --by residence", "residence=urban", "mean",
  svycontrast(urban_means, unname(mix_of_orders))
)

closed <- update(closed, xx = months^2, yy = order^2, xy = months * order)
moments <- svymean(~ months + order + xx + yy + xy, closed)
record_fit(
  "intervals --plan closed --table correlation", "", "with-order",
  svycontrast(moments, quote((xy - months * order) / sqrt((xx - months^2) * (yy - order^2))))
)
record_fit(
  "preceding", "", "share-18-23",
  svymean(~ as.numeric(months >= 18 & months < 24), subset(closed, interview - start - months < 60))
)

# Life tables. Survival at month m is the share still waiting at its start.

product_limit <- survfit(Surv(months, closed) ~ 1, spells, weights = weight, id = seq_along(weight), influence = TRUE)
at_35 <- max(which(product_limit$time <= 35))
influence <- svytotal(product_limit$influence.surv[, at_35] / spells$weight, of_spells)
record(
  "lifetable --method kaplan-meier --table survival", "order=all month=36", "survival",
  product_limit$surv[at_35], SE(influence)
)

# The actuarial share with a birth before each of the months 1 to 120.
progressed <- function(s, w) {
  hazard <- vapply(0:119, function(month) {
    exits <- s$months == month
    sum(w[exits & s$closed]) / (sum(w[s$months >= month]) - sum(w[exits & !s$closed]) / 2)
  }, numeric(1))
  1 - cumprod(1 - hazard)
}
record_jackknife("lifetable", "order=all", "quintum", of_spells, function(s, w) progressed(s, w)[60])
record_jackknife("lifetable", "order=all", "restricted-mean", of_spells, function(s, w) sum(1 - progressed(s, w)))
record("lifetable", "order=all", "median", approx(progressed(spells, spells$weight), 1:120 - 0.5, 0.5, ties = min)$y)
record_jackknife(
  "trends --last-year 2014 --periods 2 --under-age 30", "order=all period=2010-2014", "ratio", of_spells,
  function(s, w) progressed(s, w * (s$start > 1320 & s$start <= 1380 & s$start - s$woman_birth < 360))[60]
)

# Paired cohorts: women of 40-44 now, against women of 45-49 as they stood five years ago.
record_jackknife("progression --method paired-cohort", "order=all age=40-44", "index", of_spells, function(s, w) {
  seen <- s$interview - 60 - s$start
  then <- data.frame(months = pmin(s$months, seen), closed = s$closed & s$months <= seen)
  progressed(s, w * (s$age %/% 60 == 8))[60] / progressed(then, w * (s$age %/% 60 == 9 & seen >= 0))[60]
})

# Progression and rates.

record_fit(
  "progression --method cohort", "order=3", "ratio",
  svymean(~ as.numeric(children > 3), subset(of_women, age >= 480 & children >= 3))
)
record_jackknife("progression", "order=2", "ratio", of_spells, function(s, w) {
  hazard <- vapply(0:119, function(month) {
    ago <- s$interview - s$start - month
    at_risk <- s$order == 2 & s$months >= month & ago >= 1 & ago <= 60
    if (sum(w[at_risk]) > 0) sum(w[at_risk & s$closed & s$months == month]) / sum(w[at_risk]) else 0
  }, numeric(1))
  1 - prod(1 - hazard)
})

for (group in 3:9) {
  in_group <- function(date, i) (date - women$woman_birth[i]) %/% 60 == group & (women$interview[i] - date) %in% 1:36
  women[[paste0("births", group)]] <- vapply(1:800, function(i) sum(in_group(histories[[i]], i)), numeric(1))
  women[[paste0("years", group)]] <- vapply(1:800, function(i) sum(in_group(women$interview[i] - 1:36, i)) / 12, 0)
}
totals <- svytotal(reformulate(c(paste0("births", 3:9), paste0("years", 3:9))), design_of(women))
sum_of_rates <- str2lang(paste0("5 * (", paste0("births", 3:9, " / years", 3:9, collapse = " + "), ")"))
record_fit("rates", "", "tfr", svycontrast(totals, sum_of_rates))
record_fit("rates --table age-specific", "age=25-29", "rate", svycontrast(totals, quote(births5 / years5)))

record_fit(
  "postpartum --table current-status", "state=amenorrhoea months=8-9", "share",
  svymean(~ as.numeric(amenorrhoeic == 1 & !closed), subset(of_spells, (interview - start) %in% 8:9))
)

# Hazard models, censored at 120 months. A birth or an interview comes in the middle of its month.

spells$birth <- spells$closed & spells$months < 120
spells$exit_month <- pmin(spells$months, 119)
spells$time <- pmin(spells$months + 0.5, 120)
cox <- svycoxph(Surv(exit_month, birth) ~ residence, design_of(spells))
record_fit("hazards --covariates residence", "term=residence=urban", "coefficient", cox)

pieces <- survSplit(Surv(time, birth) ~ ., spells, cut = c(24, 36), episode = "piece")
poisson <- svyglm(
  birth ~ factor(piece) + residence + offset(log(time - tstart)), design_of(pieces),
  family = quasipoisson, control = glm.control(epsilon = 1e-12)
)
record(
  "hazards --model piecewise --breaks 0,24,36 --covariates residence", "term=residence=urban", "coefficient",
  coef(poisson)[4], SE(poisson)[4]
)

# The maximum of a weighted likelihood, and the design-based sandwich of its scores, by numerical derivatives.
maximise <- function(log_likelihoods, start, design) {
  total <- function(theta) sum(weights(design) * log_likelihoods(theta))
  scores <- function(theta) {
    step <- diag(1e-5, length(theta))
    apply(step, 1, function(by) (log_likelihoods(theta + by) - log_likelihoods(theta - by)) / 2e-5)
  }
  slope <- function(theta) colSums(weights(design) * scores(theta))
  theta <- optim(start, total, slope, method = "BFGS", control = list(fnscale = -1000, reltol = 1e-15))$par
  bread <- function() solve(optimHess(theta, total, slope, control = list(ndeps = rep(1e-4, length(theta)))))
  for (step in 1:3) theta <- theta - c(bread() %*% slope(theta))
  list(estimate = theta, se = sqrt(diag(bread() %*% vcov(svytotal(scores(theta), design)) %*% bread())))
}

urban <- spells$residence == "urban"
cure <- maximise(function(theta) {
  lived <- cbind(pmin(spells$time, 24), pmin(pmax(spells$time - 24, 0), 12), pmax(spells$time - 36, 0))
  risk <- exp(theta[4] * urban)
  waiting <- exp(-risk * c(lived %*% exp(theta[1:3])))
  going_on <- plogis(theta[5] + theta[6] * urban)
  hazard <- risk * exp(theta[findInterval(spells$months, c(0, 24, 36))])
  log(ifelse(spells$birth, going_on * hazard * waiting, 1 - going_on + going_on * waiting))
}, c(-4, -3, -3, 0, 2, 0), of_spells)
cure_request <- "hazards --model cure --breaks 0,24,36 --covariates residence"
record(cure_request, "part=timing term=residence=urban", "coefficient", cure$estimate[4], cure$se[4])
record(cure_request, "part=progression term=residence=urban", "coefficient", cure$estimate[6], cure$se[6])

# Fecundability: the wait from union to the first conception is geometric, with a chance that is beta over women.

women$first_birth <- vapply(histories, function(dates) dates[1], numeric(1))
women$wait <- ifelse(women$children > 0, women$first_birth, women$interview) - women$union_date - 9
exposed <- women[!is.na(women$wait) & women$wait >= 0, ]
beta_geometric <- maximise(function(theta) {
  a <- plogis(theta[1]) * exp(theta[2])
  b <- exp(theta[2]) - a
  conceived <- exposed$children > 0 & exposed$wait <= 111
  lbeta(a + conceived, b + pmin(exposed$wait, 111) + !conceived) - lbeta(a, b)
}, c(-2.5, 3), design_of(exposed))
mean_chance <- plogis(beta_geometric$estimate[1])
record(
  "fecundability", "order=all", "mean-fecundability",
  mean_chance, mean_chance * (1 - mean_chance) * beta_geometric$se[1]
)

# The open-interval model: the mean open interval is E X^2 / (2 E X), where X is 17 months and an exponential wait.

record_jackknife("conception-rate --dead-time 17", "", "wait", of_women, function(women, w) {
  taken <- women$children > 0 & women$interview - women$union_date >= 120
  mean_open <- weighted.mean(women$since_last[taken], w[taken])
  uniroot(function(wait) ((17 + wait)^2 + wait^2) / (2 * (17 + wait)) - mean_open, c(0, 500), tol = 1e-12)$root
})

# Products, and covariates that change: each interval is split at January 2005 and at its month 36.

product <- svycoxph(Surv(exit_month, birth) ~ residence * I(order), design_of(spells))
for (term in 1:3) {
  record(
    "hazards --covariates residence*order --linear order",
    paste0("term=", c("residence=urban", "order", "residence=urban*order")[term]), "coefficient",
    coef(product)[term], SE(product)[term]
  )
}

months_at_risk <- survSplit(Surv(exit_month + 1, birth) ~ ., spells, cut = 1:119, start = "month", end = "month_end")
months_at_risk$recent <- as.numeric(months_at_risk$start + months_at_risk$month >= 1261)
postponement <- svycoxph(Surv(month, month_end, birth) ~ recent + I(recent * (month >= 36)), design_of(months_at_risk))
for (term in 1:2) {
  record(
    "hazards --covariates calendar-year:2005*months:0,36",
    paste0("term=calendar-year=2005+", c("", "*months=36+")[term]), "coefficient",
    coef(postponement)[term], SE(postponement)[term]
  )
}

# Outcomes of the births of the last five years.

children <- cbind(rows, interval = gaps, ago = rows$interview - rows$birth_date)[!is.na(rows$birth_date), ]
children$short <- as.numeric(children$interval < 33)
children$late <- factor(children$birth_date - children$woman_birth >= 360)
of_children <- design_of(children)
recent <- subset(of_children, ago < 60 & !is.na(interval))
description <- "describe --outcome interval<33 --by residence,age-at-birth:0,30"
record_fit(description, "variable=all", "mean", svymean(~short, recent))
record_fit(description, "group=30+", "share", svymean(~ as.numeric(late == TRUE), recent))
record_fit(description, "group=urban", "mean", svymean(~short, subset(recent, residence == "urban")))
record(description, "variable=residence", "p-value", svychisq(~ short + residence, recent)$p.value)

exactly <- glm.control(epsilon = 1e-14, maxit = 100)
record_terms <- function(request, terms, fit, places = seq_along(terms)) {
  record(request, paste0("term=", terms), "coefficient", coef(fit)[places], SE(fit)[places])
}
both <- "--outcome interval<33 --covariates residence,age-at-birth:0,30"
all_terms <- c("intercept", "residence=urban", "age-at-birth=30+")
logistic <- function(formula) svyglm(formula, recent, family = quasibinomial, control = exactly)
record_terms(paste("regress", both), all_terms, logistic(short ~ residence + late))
record_terms(paste("regress --table crude", both), "residence=urban", logistic(short ~ residence), 2)
record_terms(
  paste("regress --model poisson", both), all_terms,
  svyglm(short ~ residence + late, recent, family = quasipoisson, control = exactly)
)
record_terms(
  "regress --outcome interval --covariates residence*age --linear age",
  c("intercept", "residence=urban", "age", "residence=urban*age"),
  svyglm(interval ~ residence * I((interview - woman_birth) %/% 12), recent)
)

# The joint test, from its definition: the scores of the strata's terms, less what the other terms take up.
without <- logistic(short ~ residence)
tested <- recent$variables
all_columns <- model.matrix(~ residence + factor(stratum), tested)
information <- crossprod(all_columns, all_columns * tested$weight * fitted(without) * (1 - fitted(without)))
beyond <- all_columns[, 3:5] - all_columns[, 1:2] %*% solve(information[1:2, 1:2], information[1:2, 3:5])
scores <- rowsum(beyond * tested$weight * (tested$short - fitted(without)), tested$cluster)
record(
  "regress --table tests --outcome interval<33 --covariates residence,stratum --reference stratum=0",
  "covariate=stratum", "p-value",
  pchisq(sum(colSums(scores) * solve(crossprod(scores), colSums(scores))), 3, lower.tail = FALSE)
)

# Child survival in the last ten years.

infant_mortality <- function(records, w) {
  ages <- c(0, 1, 3, 6, 12)
  death <- ifelse(records$alive == 1, Inf, records$age_at_death)
  dying <- vapply(1:4, function(segment) {
    begins_inside <- (records$ago - ages[segment]) %in% 1:120
    exposed <- (death >= ages[segment]) * (begins_inside + (records$ago - ages[segment + 1]) %in% 1:120) / 2
    counted <- ifelse(begins_inside & records$ago <= ages[segment + 1], 1, exposed)
    sum(w * counted * (death >= ages[segment] & death < ages[segment + 1])) / sum(w * exposed)
  }, numeric(1))
  1 - prod(1 - dying)
}
record_jackknife("mortality", "interval=0-23", "infant", of_children, function(records, w) {
  infant_mortality(records, w * (records$interval %in% 0:23))
})

followed <- subset(of_children, ago %in% 1:120 & !is.na(interval))
followed <- update(followed, seen = ifelse(alive == 1, ago, age_at_death))
record_terms(
  "mortality --table coefficients --covariates interval:0,24,residence", c("interval=24+", "residence=urban"),
  svycoxph(Surv(pmin(seen, 60), alive == 0 & seen < 60) ~ I(interval >= 24) + residence, followed)
)

write.csv(values, "values.csv", row.names = FALSE, na = "")
