# A crossed mixed integral projection model of the gorgonians, with lme4: the typical and averaged λ.
# Usage: Rscript mixed.R gorgonian-colonies/Gorgonian_raw_data.csv
suppressPackageStartupMessages(library(lme4))
d <- transform(read.csv(commandArgs(TRUE)[1]), z = log(Size), z1 = log(Sizenext))
d$Survnext[is.na(d$Survnext) & !is.na(d$z + d$z1)] <- 1
followed <- subset(d, !is.na(z) & !is.na(Survnext))
recruits <- subset(d, is.na(z) & !is.na(z1) & Survnext %in% c(1, NA))
growth <- lmer(z1 ~ z + (1 | Plot) + (1 | Year), subset(followed, Survnext == 1))
survival <- glmer(Survnext ~ z + (1 | Plot) + (1 | Year), followed, binomial)

width <- 0.065
z <- -1.5 + (1:100 - 0.5) * width
newborn <- dnorm(z, mean(recruits$z1), sd(recruits$z1))
births <- outer(newborn / sum(newborn), exp(z) * nrow(recruits) / sum(followed$Size))
line <- function(fit) fixef(fit)[1] + fixef(fit)[2] * z
variance <- function(fit) sum(unlist(VarCorr(fit)))

lambda <- function(spread, lives) {
  moves <- width * outer(z, line(growth), dnorm, sd = spread)
  ends <- cbind(ifelse(line(growth) < mean(z), 1, 100), 1:100)
  moves[ends] <- moves[ends] + 1 - colSums(moves)
  max(Mod(eigen(moves * rep(lives, each = 100) + births, only.values = TRUE)$values))
}

effects <- qnorm(ppoints(200), 0, sqrt(variance(survival)))
print(c(
  typical = lambda(sigma(growth), plogis(line(survival))),
  averaged = lambda(sqrt(sigma(growth)^2 + variance(growth)), rowMeans(plogis(outer(line(survival), effects, "+"))))
))
