package org.coralcensus.tracking.api;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One colony from one survey to the next.
 *
 * @param fate as in {@code transitions.csv}
 * @param flags any of them keeps the sizes out of growth fits
 */
public record ColonyInterval(
    String colony,
    String taxon,
    LocalDate date,
    LocalDate dateNext,
    OptionalDouble areaCm2,
    OptionalDouble areaNextCm2,
    String fate,
    List<String> flags) {}
