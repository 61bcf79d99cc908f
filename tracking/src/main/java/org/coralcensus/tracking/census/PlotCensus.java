package org.coralcensus.tracking.census;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.identity.Follower;
import org.coralcensus.tracking.identity.Link;
import org.coralcensus.tracking.identity.Rulings;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;

/** Everything that tracking finds in one plot. The photos are in the plot's order. */
public record PlotCensus(
    Plot plot,
    PlotLayout layout,
    List<Survey> surveys,
    List<MeasuredPhoto> photos,
    List<Colony> colonies,
    List<Link> links,
    List<Doubt> doubts) {
  public static PlotCensus of(Plot plot, Rules rules) {
    PlotLayout layout = PlotLayout.of(plot, rules);
    List<Survey> surveys = Survey.of(layout);
    List<MeasuredPhoto> photos =
        layout.flatPhotos().parallelStream()
            .map(flatPhoto -> MeasuredPhoto.of(flatPhoto, layout))
            .toList();
    var decisions = DecisionCheck.of(plot.decisions(), surveys);
    Follower.Lives lives =
        Follower.follow(
            new Plot(plot.name(), plot.singleColony(), plot.views(), decisions.fitting()),
            layout,
            surveys,
            rules);

    var ids = new ColonyIds(plot, surveys, rules);
    var fates = new FateRules(surveys, new Sizer(photos), new Rulings(decisions.fitting()), rules);
    List<Colony> colonies =
        lives.lives().stream().map(life -> fates.colonyOf(ids.next(life), life)).toList();

    var colonyDoubts = new ColonyDoubts(layout, new Rulings(decisions.fitting()), rules);
    List<Doubt> doubts =
        Stream.of(
                decisions.doubts(lives.links(), colonies).stream(),
                PhotoDoubts.of(plot, layout, surveys, photos, colonies).stream(),
                lives.links().stream().flatMap(link -> colonyDoubts.of(link).stream()),
                IntStream.range(0, colonies.size())
                    .boxed()
                    .flatMap(i -> colonyDoubts.of(colonies.get(i), lives.lives().get(i)).stream()))
            .flatMap(s -> s)
            .sorted(Doubt.WORST_FIRST)
            .toList();
    return new PlotCensus(plot, layout, surveys, photos, colonies, lives.links(), doubts);
  }
}
