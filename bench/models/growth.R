# Madin et al.'s fits for each species, with 1,000 bootstraps of the slope.
# Usage: Rscript growth.R madin/tidy.csv
suppressMessages(library(quantreg))
set.seed(1)
all <- read.csv(commandArgs(TRUE)[1])
all$radius <- sqrt(all$area_cm2 / pi)
all$added <- sqrt(all$area_next_cm2 / pi) - all$radius

for (d in split(all[all$added <= 20, ], ~species)) {
  level <- rq(added ~ 1, tau = 0.975, data = d)
  sloped <- rq(added ~ log10(area_cm2), tau = 0.975, data = d)
  level_test <- summary(level, se = "boot", R = 1000)$coefficients
  slope_test <- summary(sloped, se = "boot", R = 1000)$coefficients
  kept <- d$area_next_cm2 / (pi * (d$radius + coef(level))^2)
  below <- kept < 0.999
  beta <- optim(c(0, 0), function(p) -sum(dbeta(kept[below], exp(p[1]), exp(p[2]), log = TRUE)))
  lost <- lm(qlogis(1 - kept[below]) ~ log10(d$area_cm2[below]))
  cat(d$species[1], level_test[1, 1:2], slope_test[2, 1:2], exp(beta$par), coef(lost), "\n")
}
