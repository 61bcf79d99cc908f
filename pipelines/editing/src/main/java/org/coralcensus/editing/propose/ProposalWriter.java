package org.coralcensus.editing.propose;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.suggest.Suggestion;
import org.coralcensus.study.folder.ProposalFile;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.WKTWriter;

/**
 * Turns one photo's suggestions into the entries of its proposal file.
 *
 * @param inputs a digest of what they were made from
 * @param backward whether the source is a later year, where a missing colony is one not yet born
 */
record ProposalWriter(String engine, String inputs, Optional<SourceYear> source, boolean backward) {
  /** Whether the file's waiting proposals were made from the same inputs. */
  boolean wrote(ProposalFile file) {
    return !file.pending().isEmpty()
        && file.pending().stream()
            .allMatch(p -> inputs.equals(p.properties().get(Proposal.INPUTS)));
  }

  /** Verdicts stay, and what has one is not offered again. The waiting proposals are replaced. */
  ProposalFile revised(ProposalFile file, List<Suggestion> suggestions) {
    List<Drawing> entries = new ArrayList<>(file.proposals());
    entries.removeAll(file.pending());
    Set<String> ids = entries.stream().map(Drawing::id).collect(Collectors.toSet());
    Set<String> judged =
        entries.stream()
            .map(Proposal::new)
            .filter(p -> p.fromPhoto().equals(source.map(year -> year.photo().row().name())))
            .flatMap(p -> p.fromOutline().stream())
            .collect(Collectors.toSet());
    Iterator<String> free =
        Stream.iterate(1, n -> n + 1)
            .map(n -> "proposal-" + n)
            .filter(id -> !ids.contains(id))
            .iterator();
    for (Suggestion one : suggestions) {
      if (!one.isCarried() || !judged.contains(one.colony().id())) {
        entries.add(drawing(free.next(), one));
      }
    }
    return new ProposalFile(file.path(), entries);
  }

  private Drawing drawing(String id, Suggestion one) {
    ColonyOutline colony = one.colony();
    String name = colony.taxon() + (colony.tag().isEmpty() ? "" : " #" + colony.tag());
    Drawing drawing = new Drawing(id, name, Shape.Area.of(colony.region()));
    double confidence = one.confidence();
    if (one.isCarried()) {
      SourceYear year = source.orElseThrow();
      drawing =
          one.condition() == Condition.DEAD
              ? absent(id, colony)
              : drawing.with(ProposalFile.ORIGIN, ProposalFile.CARRIED);
      drawing = withPast(drawing, one, year);
      confidence = Math.min(confidence, year.confidence().getOrDefault(colony.id(), 1.0));
    } else {
      drawing =
          drawing.with(
              ProposalFile.ORIGIN, source.isPresent() ? ProposalFile.NEW : ProposalFile.UNGUIDED);
    }
    // A colony that was smaller in an earlier year had not died back: it had yet to grow.
    Condition condition =
        backward && one.condition() == Condition.PARTLY_DEAD ? Condition.ALIVE : one.condition();
    return drawing
        .with(Drawing.SOURCE, ProposalFile.PROPOSED)
        .with(Drawing.CONFIDENCE, Outlined.written(confidence))
        .with(DrawnBy.ENGINE, engine)
        .with(ProposalFile.CONDITION, condition.words())
        .with(ProposalFile.VERSION, ProposalFile.CURRENT_VERSION)
        .with(Proposal.INPUTS, inputs);
  }

  private Drawing absent(String id, ColonyOutline colony) {
    var spot = new Shape.Points(List.of(colony.region().centroid()));
    return new Drawing(id, backward ? "not there yet" : "looks dead", spot)
        .with(ProposalFile.ORIGIN, ProposalFile.ABSENT)
        .with(Proposal.FROM_TAXON, colony.taxon())
        .with(
            ProposalFile.RADIUS_PX,
            Long.toString(1 + Math.round(colony.region().bounds().maxExtent() / 2)));
  }

  private static Drawing withPast(Drawing drawing, Suggestion one, SourceYear year) {
    Map<String, String> past = new TreeMap<>(drawing.properties());
    past.put(Proposal.FROM_PHOTO, year.photo().row().name());
    past.put(Proposal.FROM_OUTLINE, one.colony().id());
    ColonyOutline then =
        one.before().isEmpty() ? year.asOneColony() : year.colony(one.colony().id()).orElseThrow();
    year.areaCm2(then.region())
        .ifPresent(
            area -> past.put(Proposal.FROM_AREA_CM2, String.format(Locale.ROOT, "%.4f", area)));
    var text = new WKTWriter();
    text.setPrecisionModel(new PrecisionModel(10));
    one.before().ifPresent(shape -> past.put(Proposal.FROM_SHAPE, text.write(shape.geometry())));
    return new Drawing(drawing.id(), drawing.name(), drawing.shape(), past);
  }
}
