package org.coralcensus.tracking.census;

import java.util.List;
import java.util.Optional;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.identity.Traced;

/**
 * One colony in one survey.
 *
 * @param size empty when it was not outlined, or the photo has no scale
 * @param flags any of them keeps the size out of growth fits
 */
public record CensusRecord(
    Survey survey,
    Status status,
    Optional<ColonySize> size,
    List<String> flags,
    List<Traced> outlines) {}
