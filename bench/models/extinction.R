# 50,000 runs of 150 years, all advanced at once.
# Usage: Rscript extinction.R MATRIX...
set.seed(1)
runs <- 50000
years <- lapply(commandArgs(TRUE), function(file) as.matrix(read.csv(file, row.names = 1)))
stable <- abs(Re(eigen(Reduce(`+`, years))$vectors[, 1]))
colonies <- matrix(300 * stable / sum(stable), length(stable), runs)
fallen <- logical(runs)
risk <- numeric(150)

for (year in seq_along(risk)) {
  drawn <- sample.int(length(years), runs, replace = TRUE)
  for (k in seq_along(years)) {
    these <- which(drawn == k)
    colonies[, these] <- years[[k]] %*% colonies[, these]
  }
  fallen <- fallen | colSums(colonies) < 30
  risk[year] <- mean(fallen)
}
cat("median year", which(risk >= 0.5)[1], "\n")
