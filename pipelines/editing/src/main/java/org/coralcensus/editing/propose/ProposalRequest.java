package org.coralcensus.editing.propose;

import java.util.function.Predicate;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.study.folder.PhotoRow;

/**
 * What to propose.
 *
 * @param photos those that may get proposals. The others still teach, and are carried from
 * @param carriedOnly whether to leave out the search for new colonies
 */
public record ProposalRequest(
    OutliningEngine engine, Predicate<PhotoRow> photos, boolean carriedOnly) {
  public static ProposalRequest everything(OutliningEngine engine) {
    return new ProposalRequest(engine, row -> true, false);
  }
}
