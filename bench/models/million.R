# Writes a simulated census of a million rows: 5 taxa, 200 plots and 4 intervals.
# Usage: Rscript million.R FILE
set.seed(1)
n <- 1e6
colony <- (seq_len(n) - 1) %/% 4
year <- 2010 + (seq_len(n) - 1) %% 4
z <- rnorm(n, 1.6, 0.4)
recruit <- runif(n) < 0.1
lives <- runif(n) < plogis(0.5 + z)
later <- ifelse(recruit, rnorm(n, 0.8, 0.2), ifelse(lives, rnorm(n, 0.4 + 0.8 * z, 0.2), NA))
write.csv(
  data.frame(
    taxon = LETTERS[1 + colony %% 5], plot = 1 + colony %/% 5 %% 200, colony = as.integer(colony),
    date = paste0(year, "-06-01"), date_next = paste0(year + 1, "-06-01"),
    area_cm2 = ifelse(recruit, NA, signif(10^z, 5)), area_next_cm2 = signif(10^later, 5)
  ),
  commandArgs(TRUE)[1], row.names = FALSE, quote = FALSE, na = ""
)
