# Reads the census of million.R, and fits growth and survival to each taxon.
# Usage: Rscript fit-million.R FILE
census <- read.csv(commandArgs(TRUE)[1])
for (taxon in split(census, census$taxon)) {
  z <- log10(taxon$area_cm2)
  later <- log10(taxon$area_next_cm2)
  print(coef(lm(later ~ z)))
  print(coef(glm(!is.na(later) ~ z, family = binomial)))
}
