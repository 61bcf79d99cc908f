# Elahi et al.'s model on 100 cells, refitted to 1,000 resamples, with power iteration.
# Usage: Rscript ipm.R elahi/tidy_growth.csv elahi/tidy_survival.csv
set.seed(1)
tables <- lapply(commandArgs(TRUE), function(file) subset(read.csv(file), era == "present"))
corals <- merge(tables[[2]], tables[[1]][c("coral", "size_next")], all.x = TRUE)
width <- 0.02
z <- 0.02 + (1:100 - 0.5) * width
births <- outer(width * dnorm(z, 0.158375, 0.0876147), pmax(0, -16.5444 + 41.61385 * z) * 0.0581708)
ends <- cbind(rep(c(1, 100), each = 50), 1:100)

fit <- function(d) {
  growth <- lm(size_next ~ size, d)
  survival <- coef(glm(survived ~ size, binomial, d))
  moves <- width * outer(z, coef(growth)[1] + coef(growth)[2] * z, dnorm, sd = sigma(growth))
  moves[ends] <- moves[ends] + 1 - colSums(moves)
  kernel <- moves * rep(plogis(survival[1] + survival[2] * z), each = 100) + births
  sizes <- rep(0.01, 100)
  repeat {
    later <- kernel %*% sizes
    lambda <- sum(later)
    if (sum(abs(later / lambda - sizes)) < 1e-8) break
    sizes <- later / lambda
  }
  c(lambda = lambda, q99 = z[which(cumsum(sizes) >= 0.99)[1]])
}

resampled <- replicate(1000, fit(corals[sample.int(nrow(corals), replace = TRUE), ]))
print(cbind(fit(corals), t(apply(resampled, 1, quantile, c(0.025, 0.975)))))
