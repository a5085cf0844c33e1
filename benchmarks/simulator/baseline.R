# The default scenario as a demographer might write it: one vectorised step for each month of age.
# It shares no code with the simulator, so its figures check the simulator's too.
# Usage: Rscript baseline.R WOMEN
n <- as.integer(commandArgs(TRUE)[1])
set.seed(1)
gamma_of <- function(k, mean, sd) rgamma(k, (mean / sd)^2, mean / sd^2)

rural <- seq_len(n) %% 2 == 0
weight <- ifelse(rural, 2, 1)
interview <- sample(180:599, n, TRUE)
union <- round(12 * (12 + gamma_of(n, 7, 3.5)))
level <- rbeta(n, 3.5, 31.5) * exp(0.15 * rnorm(n) - 0.15^2 / 2) * ifelse(rural, 1.2, 1)
sterile_from <- ifelse(runif(n) < 0.03, 0, 12 * runif(n, 35, 50))
use_from <- ifelse(runif(n) < 0.25, union + 60, Inf)
at_risk_from <- union + 1
children <- first <- last <- numeric(n)

for (age in 145:590) {
  i <- which(at_risk_from <= age & age < sterile_from)
  trend <- 1 - 0.2 * pmin(1, pmax(0, (age - interview[i] + 180) / 180))
  p <- level[i] * min(1, (600 - age) / 240) * (1 - 0.8 * (age >= use_from[i])) * trend
  i <- i[runif(length(i)) < p]
  lost <- runif(length(i)) < 0.15
  at_risk_from[i[lost]] <- age + 5
  i <- i[!lost]
  k <- length(i)
  children[i] <- children[i] + 1
  first[i[children[i] == 1]] <- age + 9
  last[i] <- age + 9
  rest <- pmin(round(gamma_of(k, 11, 6)), ifelse(runif(k) < 0.06, sample(12, k, TRUE), Inf))
  stops <- runif(k) < c(0.01, 0.04, 0.07, 0.1)[pmin(children[i], 4)]
  at_risk_from[i] <- ifelse(stops, Inf, age + 9 + rest + 1)
}

cat(sprintf("children %.3f, mean closed interval %.2f\n",
  weighted.mean(children, weight), sum(weight * (last - first)) / sum(weight * pmax(children - 1, 0))))
