package org.coralcensus.editing.propose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;

/**
 * A year's colonies, in its stored pixels, to be carried into another.
 *
 * @param confidence by id, for those that are themselves proposals. Carrying never raises it
 */
record SourceYear(LoadedPhoto photo, List<ColonyOutline> colonies, Map<String, Double> confidence) {
  /** Colonies that still wait for a verdict in a half-reviewed year are carried on as well. */
  static SourceYear outlined(Study study, LoadedPhoto photo) {
    Markup markup =
        ProposalFile.existing(study, photo.row()).isEmpty()
            ? photo.view().markup()
            : DrawnPhoto.read(study.usingProposals(), photo.row())
                .markup(study.settings().naming());
    return new SourceYear(photo, markup.colonies(), Map.of());
  }

  static SourceYear proposed(Study study, LoadedPhoto photo, ProposalFile file) {
    List<Drawing> living = file.pending().stream().filter(ProposalFile::isColony).toList();
    return new SourceYear(
        photo,
        Markup.of(living, study.settings().naming()).colonies(),
        living.stream()
            .collect(Collectors.toMap(Drawing::id, ProposalFile::confidenceOf, Math::min)));
  }

  /** Every patch in a tagged colony's photo belongs to that colony. */
  ColonyOutline asOneColony() {
    return colonies
        .get(0)
        .at(PixelRegion.union(colonies.stream().map(ColonyOutline::region).toList()));
  }

  /** Empty without a scale. */
  Optional<Double> areaCm2(PixelRegion region) {
    return photo
        .view()
        .scale()
        .map(scale -> Measures.of(region, photo.view().lens(), scale).areaCm2());
  }

  Optional<ColonyOutline> colony(String id) {
    return colonies.stream().filter(colony -> colony.id().equals(id)).findFirst();
  }
}
