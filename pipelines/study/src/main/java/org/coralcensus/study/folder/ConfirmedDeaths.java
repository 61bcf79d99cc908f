package org.coralcensus.study.folder;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.OutlineRef;

/**
 * Deaths that a person confirmed while reviewing proposals, and so is not asked about again. Unlike
 * a decision this changes no fate, so a remnant that is outlined later still counts.
 */
public final class ConfirmedDeaths {
  /** The properties of a proposal that name the outline whose colony was seen to be dead. */
  private static final String PHOTO = "seen_dead_photo";

  private static final String OUTLINE = "seen_dead_outline";

  private ConfirmedDeaths() {}

  public static Drawing confirming(Drawing proposal, OutlineRef lastSeen) {
    return proposal.with(PHOTO, lastSeen.photo()).with(OUTLINE, lastSeen.outline());
  }

  /** The census without its doubts about those deaths. */
  public static PlotCensus settled(PlotCensus census, Study study, PlotEntry plot) {
    if (census.doubts().stream().noneMatch(doubt -> doubt.kind() == Doubt.Kind.LARGE_DEATH)) {
      return census;
    }
    Set<OutlineRef> confirmed =
        plot.rows().stream().flatMap(row -> confirmedIn(study, row)).collect(Collectors.toSet());
    List<Doubt> left =
        census.doubts().stream()
            .filter(
                doubt ->
                    doubt.kind() != Doubt.Kind.LARGE_DEATH
                        || doubt.sights().stream()
                            .noneMatch(
                                sight ->
                                    confirmed.contains(
                                        new OutlineRef(sight.photo(), sight.outline()))))
            .toList();
    return new PlotCensus(
        census.plot(),
        census.layout(),
        census.surveys(),
        census.photos(),
        census.colonies(),
        census.links(),
        left);
  }

  private static Stream<OutlineRef> confirmedIn(Study study, PhotoRow row) {
    try {
      return ProposalFile.existing(study, row)
          .map(any -> ProposalFile.of(study, row).proposals())
          .orElse(List.of())
          .stream()
          .filter(
              proposal ->
                  proposal.source().equals(ProposalFile.ACCEPTED)
                      && proposal.properties().containsKey(OUTLINE))
          .map(
              proposal ->
                  new OutlineRef(
                      proposal.properties().getOrDefault(PHOTO, ""),
                      proposal.properties().getOrDefault(OUTLINE, "")));
    } catch (InputException toldAsThePhotosFailure) {
      return Stream.empty();
    }
  }
}
