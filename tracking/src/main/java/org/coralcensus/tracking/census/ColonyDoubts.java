package org.coralcensus.tracking.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.identity.Life;
import org.coralcensus.tracking.identity.Link;
import org.coralcensus.tracking.identity.Rulings;
import org.coralcensus.tracking.identity.Sighting;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Rules;
import org.locationtech.jts.geom.Envelope;

/** Doubts about single links and colonies. A decision on the outline settles each. */
final class ColonyDoubts {

  /** A link with a close rival is given 0.6 of its confidence, so all such links are listed. */
  private static final double LEAST_CONFIDENCE = 0.6;

  /** Twice the default limit of stasis. */
  private static final double MOST_REPLICATE_SPREAD = 0.1;

  /** Colonies this many times the recruit limit seldom vanish whole. */
  private static final double LARGE = 5;

  /** In area per year: a doubling or halving of the diameter. */
  private static final double JUMP = 4;

  private final PlotLayout layout;
  private final Rulings rulings;
  private final Rules rules;

  ColonyDoubts(PlotLayout layout, Rulings rulings, Rules rules) {
    this.layout = layout;
    this.rulings = rulings;
    this.rules = rules;
  }

  Optional<Doubt> of(Link link) {
    Traced earlier = link.earlier().get(0);
    Traced later = link.later().get(0);
    if (link.decidedBy() == Link.Basis.TAG && hasMoved(link)) {
      return Optional.of(
          new Doubt(
              Doubt.Kind.TAG_CONFLICT,
              1,
              List.of(Doubt.Sight.of(earlier), Doubt.Sight.of(later)),
              "The tag #"
                  + later.ideal().tag()
                  + " is on another spot than before. It was followed.",
              "Correct the tag, or confirm the move with `link` in decisions.csv."));
    }
    if (link.confidence() >= LEAST_CONFIDENCE) {
      return Optional.empty();
    }
    String reason =
        link.taxaDiffer()
            ? "it was " + earlier.ideal().taxon() + " and is now " + later.ideal().taxon()
            : "they overlap little, or a neighbour fits nearly as well";
    return Optional.of(
        new Doubt(
            Doubt.Kind.UNCERTAIN_LINK,
            1 - link.confidence(),
            List.of(Doubt.Sight.of(earlier), Doubt.Sight.of(later)),
            "These were linked as one colony, but " + reason + ".",
            "Add `link` or `unlink` to decisions.csv."));
  }

  List<Doubt> of(Colony colony, Life life) {
    List<Doubt> doubts = new ArrayList<>();
    for (CensusRecord seen : colony.observations()) {
      double spread =
          seen.size().map(size -> size.areaSdCm2().orElse(0) / size.areaCm2()).orElse(0.0);
      if (spread > MOST_REPLICATE_SPREAD) {
        doubts.add(
            new Doubt(
                Doubt.Kind.REPLICATES_DISAGREE,
                spread,
                List.of(
                    Doubt.Sight.of(seen.outlines().get(0)),
                    Doubt.Sight.of(seen.outlines().get(seen.outlines().size() - 1))),
                "The replicate areas of "
                    + colony.id()
                    + " have a spread of "
                    + Doubt.percent(spread)
                    + ". They were averaged.",
                "Check each outline and scale. Flag a poor one, as in `!angled`, to leave it out."));
      }
    }
    for (CensusInterval interval : colony.intervals()) {
      List<Traced> subject = interval.start().orElse(interval.end()).outlines();
      boolean settled =
          interval.start().isEmpty()
              ? rulings.about(subject, Decision.Action.RECRUIT, Decision.Action.ARRIVAL).isPresent()
              : rulings
                  .about(
                      subject,
                      Decision.Action.LINK,
                      Decision.Action.DEAD,
                      Decision.Action.HIDDEN,
                      Decision.Action.ALIVE)
                  .isPresent();
      if (!subject.isEmpty() && !settled) {
        (interval.start().isEmpty()
                ? ofEntry(colony, interval)
                : ofFate(colony, interval, life.at(interval.end().survey().index()).state()))
            .ifPresent(doubts::add);
      }
    }
    return doubts;
  }

  private Optional<Doubt> ofEntry(Colony colony, CensusInterval interval) {
    double area = areaCm2(interval.end());
    Traced found = interval.end().outlines().get(0);
    return interval.fate() != Fate.ARRIVAL
        ? Optional.empty()
        : Optional.of(
            new Doubt(
                Doubt.Kind.ARRIVAL,
                area,
                List.of(spot(found, interval.from()), Doubt.Sight.of(found)),
                colony.id()
                    + " is new, and at "
                    + Math.round(area)
                    + " cm² too large for a recruit.",
                "Outline it in the earlier photo if it was overlooked, or add `arrival` or `recruit` to decisions.csv."));
  }

  private Optional<Doubt> ofFate(Colony colony, CensusInterval interval, Sighting.State state) {
    double before = areaCm2(interval.start().orElseThrow());
    double after = areaCm2(interval.end());
    double change = Math.max(before, after) / Math.min(before, after);
    String settle = "Outline it if it is there, or add `dead` or `hidden` to decisions.csv.";
    if (state == Sighting.State.DISPLACED) {
      return doubt(
          Doubt.Kind.TAG_CONFLICT,
          interval,
          colony.id() + " has a colony with another tag on its spot, so its fate is unknown.",
          "Correct the tag, or add `link` or `dead` to decisions.csv.");
    }
    if (state == Sighting.State.OVERGROWN && interval.fate() == Fate.DEATH) {
      return doubt(
          Doubt.Kind.OVERGROWN,
          interval,
          colony.id() + " is counted dead, with another taxon on its spot.",
          "Add `dead`, `hidden` or `link` to decisions.csv.");
    }
    if (interval.fate() == Fate.DEATH && before > LARGE * rules.recruitLimitCm2()) {
      return doubt(
          Doubt.Kind.LARGE_DEATH,
          interval,
          colony.id() + " is counted dead, though it had " + Math.round(before) + " cm².",
          settle);
    }
    if (interval.end().flags().contains(FateRules.MISSED)) {
      return doubt(
          Doubt.Kind.MISSED,
          interval,
          colony.id() + " is not outlined here, but is found again later, so it counts as alive.",
          settle);
    }
    boolean jumped =
        interval.flags().isEmpty()
            && Double.isFinite(change)
            && change > StrictMath.pow(JUMP, Math.max(1, interval.years()))
            && Math.max(before, after) > rules.recruitLimitCm2();
    return jumped
        ? doubt(
            Doubt.Kind.SIZE_JUMP,
            interval,
            colony.id() + " went from " + Math.round(before) + " to " + Math.round(after) + " cm².",
            "Check both outlines, then add `link` or `unlink` to decisions.csv.")
        : Optional.empty();
  }

  private Optional<Doubt> doubt(Doubt.Kind kind, CensusInterval interval, String why, String how) {
    CensusRecord start = interval.start().orElseThrow();
    Traced last = start.outlines().get(0);
    Doubt.Sight next =
        interval.end().outlines().stream()
            .findFirst()
            .map(Doubt.Sight::of)
            .orElseGet(() -> spot(last, interval.end().survey()));
    return Optional.of(
        new Doubt(kind, areaCm2(start), List.of(Doubt.Sight.of(last), next), why, how));
  }

  private static double areaCm2(CensusRecord observation) {
    return observation.size().map(ColonySize::areaCm2).orElse(0.0);
  }

  private boolean hasMoved(Link link) {
    Traced earlier = link.earlier().get(0);
    FlatPhoto later = link.later().get(0).flatPhoto();
    return layout.groupSize(later) > 1
        && layout
            .carry(earlier.flatPhoto(), later)
            .map(
                carry -> {
                  Envelope expected = new Envelope(earlier.stored().map(carry).bounds());
                  expected.expandBy(0.03 * later.view().size().diagonal());
                  return link.later().stream()
                      .noneMatch(
                          outline ->
                              outline.flatPhoto().index() == later.index()
                                  && outline.stored().bounds().intersects(expected));
                })
            .orElse(false);
  }

  /** Where an outline would lie in another survey. */
  private Doubt.Sight spot(Traced outline, Survey survey) {
    FlatPhoto flatPhoto =
        (survey.counted().isEmpty() ? survey.flatPhotos() : survey.counted()).get(0);
    return new Doubt.Sight(
        flatPhoto.view().photo(),
        "",
        layout.carry(outline.flatPhoto(), flatPhoto).map(carry -> outline.stored().map(carry)));
  }
}
