package org.coralcensus.tracking.census;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coralcensus.tracking.identity.Life;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;

/**
 * Names a colony after its first sighting, which later surveys and other plots cannot change:
 * {@code Q1-2013-7} for the seventh outline of 2013, or {@code Q1#12} if it was tagged by then.
 */
final class ColonyIds {
  private final Plot plot;
  private final List<Survey> surveys;
  private final int firstNaming;
  private final Set<String> given = new HashSet<>();

  ColonyIds(Plot plot, List<Survey> surveys, Rules rules) {
    this.plot = plot;
    this.surveys = surveys;
    firstNaming =
        (int) surveys.stream().filter(survey -> survey.date().isBefore(rules.idsFrom())).count();
  }

  /** Lives must come in order of first sighting. */
  String next(Life life) {
    int[] seen =
        IntStream.range(life.first(), surveys.size())
            .filter(survey -> !life.at(survey).outlines().isEmpty())
            .toArray();
    Survey survey =
        surveys.get(
            Arrays.stream(seen)
                .filter(index -> index >= firstNaming)
                .findFirst()
                .orElse(life.first()));
    Traced outline = life.at(survey.index()).outlines().get(0);
    int before =
        survey.flatPhotos().stream()
            .filter(flatPhoto -> flatPhoto.index() < outline.flatPhoto().index())
            .mapToInt(flatPhoto -> flatPhoto.colonies().size())
            .sum();
    String numbered = plot.name() + "-" + code(survey) + "-" + (before + outline.index() + 1);
    String tagged = plot.singleColony() ? plot.name() : plot.name() + "#" + outline.ideal().tag();
    return (plot.singleColony() || !outline.ideal().tag().isEmpty()) && given.add(tagged)
        ? tagged
        : numbered;
  }

  /** The year, then .2, .3 for further surveys in it, counted outward from the first that names. */
  private String code(Survey survey) {
    int year = survey.date().getYear();
    boolean early = survey.index() < firstNaming;
    List<Survey> between =
        early
            ? surveys.subList(survey.index(), surveys.size())
            : surveys.subList(firstNaming, survey.index() + 1);
    long rank =
        between.stream()
            .filter(
                other -> other.date().getYear() == year && (!early || other.index() <= firstNaming))
            .count();
    return rank == 1 ? String.valueOf(year) : year + (early ? ".0" : ".") + rank;
  }
}
