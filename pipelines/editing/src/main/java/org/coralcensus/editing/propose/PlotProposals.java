package org.coralcensus.editing.propose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.ColonyClassifier;
import org.coralcensus.imaging.segment.CueOutliner;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.ReefLook;
import org.coralcensus.imaging.segment.Suggester;
import org.coralcensus.imaging.segment.Suggestion;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.FieldOfView;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;
import org.coralcensus.tracking.plot.View;

/** Walks one plot's years, carrying colonies into each photo from the nearest that has them. */
final class PlotProposals {
  private static final int LONG_SIDE_PX = 2500;
  private static final int OWN_LESSONS = 2;
  private static final double CELL_MM = 3;
  private static final double CELLS_WITHOUT_SCALE = 550;

  /** What a colony is taken to have looked like in a year that has outlines but no photo. */
  private static final double ASSUMED_LIVENESS = 0.7;

  /** A year's colonies, in its stored pixels, with the trust that each has earned. */
  private record Stock(List<ColonyOutline> colonies, Map<String, Double> confidence) {}

  private final Study study;
  private final List<LoadedPhoto> photos;
  private final PlotLayout layout;
  private final Optional<ColonyClassifier> classifier;
  private final Map<Integer, Stock> stocks = new HashMap<>();

  PlotProposals(Study study, TrackedPlot plot, Map<PhotoRow, ColonyClassifier.Lesson> shared) {
    this.study = study;
    photos = plot.photos();
    layout = layoutOf(plot.census(), study.settings().rules());
    classifier =
        ColonyClassifier.learn(
            Stream.concat(
                    shared.values().stream(),
                    lessons(study, photos, OWN_LESSONS, shared.keySet()).values().stream())
                .toList());
  }

  /** A census need not align the photos of a tagged colony, but carrying its outline does. */
  private static PlotLayout layoutOf(PlotCensus census, Rules rules) {
    Plot plot = census.plot();
    return plot.singleColony()
        ? PlotLayout.of(new Plot(plot.name(), false, plot.views(), plot.decisions()), rules)
        : census.layout();
  }

  /** What the latest outlined photos teach, except those that have taught already. */
  static Map<PhotoRow, ColonyClassifier.Lesson> lessons(
      Study study, List<LoadedPhoto> photos, int most, Set<PhotoRow> taught) {
    List<LoadedPhoto> teaching =
        photos.stream()
            .filter(p -> !p.row().photo().isEmpty() && !p.view().markup().colonies().isEmpty())
            .toList();
    Map<PhotoRow, ColonyClassifier.Lesson> lessons = new LinkedHashMap<>();
    for (LoadedPhoto photo :
        teaching.subList(Math.max(0, teaching.size() - most), teaching.size())) {
      if (!taught.contains(photo.row())) {
        try (Picture picture = open(study, photo)) {
          lessons.put(
              photo.row(),
              new ColonyClassifier.Lesson(
                  look(picture, photo.view()),
                  photo.view().markup().colonies(),
                  visible(photo.view())));
        }
      }
    }
    return lessons;
  }

  List<StudyProposals.Outcome> propose(Consumer<StudyProposals.Outcome> listener) {
    List<Integer> waiting = new ArrayList<>();
    for (int i = 0; i < photos.size(); i++) {
      if (photos.get(i).view().markup().outlined()) {
        stocks.put(i, outlinedStock(photos.get(i)));
      } else if (!photos.get(i).row().photo().isEmpty() && !isOutlinedElsewhere(photos.get(i))) {
        waiting.add(i);
      }
    }
    List<StudyProposals.Outcome> outcomes = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Integer next =
          Collections.min(
              waiting,
              Comparator.comparingInt(
                  i -> source(i).map(from -> remoteness(from, i)).orElse(Integer.MAX_VALUE)));
      waiting.remove(next);
      StudyProposals.Outcome outcome = attempt(next);
      listener.accept(outcome);
      outcomes.add(outcome);
    }
    return outcomes;
  }

  /** Two rows may be two tracings of one photo, and they would share one proposal file. */
  private boolean isOutlinedElsewhere(LoadedPhoto photo) {
    return photos.stream()
        .anyMatch(
            other ->
                other.row().photo().equals(photo.row().photo())
                    && other.view().markup().outlined());
  }

  /** Colonies that still wait for a verdict in a half-reviewed year are carried on as well. */
  private Stock outlinedStock(LoadedPhoto photo) {
    if (photo.row().photo().isEmpty() || ProposalFile.existing(study, photo.row()).isEmpty()) {
      return new Stock(photo.view().markup().colonies(), Map.of());
    }
    return new Stock(
        DrawnPhoto.read(study.usingProposals(), photo.row())
            .markup(study.settings().naming())
            .colonies(),
        Map.of());
  }

  private Optional<Integer> source(int target) {
    return stocks.keySet().stream()
        .filter(from -> layout.group(sheet(from)) == layout.group(sheet(target)))
        .min(Comparator.comparingInt(from -> remoteness(from, target)));
  }

  /** Any earlier year is preferred to a later one, since colonies die but do not come back. */
  private int remoteness(int from, int target) {
    return from < target ? target - from : photos.size() + from - target;
  }

  private FlatPhoto sheet(int index) {
    return layout.sheets().get(index);
  }

  private StudyProposals.Outcome attempt(int target) {
    LoadedPhoto photo = photos.get(target);
    if (photo.hasFailed()) {
      return new StudyProposals.Outcome(photo.row(), photo.doubts().get(0).why(), true);
    }
    try {
      ProposalFile earlier = ProposalFile.of(study, photo.row());
      if (earlier.pending().size() < earlier.proposals().size()) {
        return new StudyProposals.Outcome(
            photo.row(),
            "kept its proposals, since some have a verdict. Delete "
                + study.nameOf(earlier.path())
                + " to start again",
            false);
      }
      Optional<Integer> source = source(target);
      List<Drawing> proposals = proposals(target, source);
      new ProposalFile(earlier.path(), proposals).save();
      return new StudyProposals.Outcome(
          photo.row(), account(proposals, source) + ", in " + study.nameOf(earlier.path()), false);
    } catch (InputException e) {
      return new StudyProposals.Outcome(photo.row(), String.valueOf(e.getMessage()), true);
    }
  }

  private String account(List<Drawing> proposals, Optional<Integer> source) {
    Function<String, Long> count =
        origin -> proposals.stream().filter(p -> ProposalFile.originOf(p).equals(origin)).count();
    return source
        .map(
            from ->
                count.apply(ProposalFile.CARRIED)
                    + " carried from "
                    + photos.get(from).row().name()
                    + ", "
                    + count.apply(ProposalFile.ABSENT)
                    + " dead or absent, "
                    + count.apply(ProposalFile.NEW)
                    + " new")
        .orElse(
            "aligns with no outlined photo (landmarks would help), so only "
                + proposals.size()
                + " found by their looks");
  }

  private List<Drawing> proposals(int target, Optional<Integer> source) {
    View view = photos.get(target).view();
    List<Suggester.Known> known = source.map(from -> known(from, target)).orElse(List.of());
    try (Picture picture = open(study, photos.get(target))) {
      ReefLook look = look(picture, view);
      PixelRegion visible = visible(view);
      // With no outlined photo to learn from, the carried outlines themselves are the lesson.
      // Some of them lie on dead reef, so it is too poor a one to find new colonies by.
      Optional<ColonyClassifier> judge =
          classifier.or(
              () ->
                  ColonyClassifier.learn(
                      List.of(
                          new ColonyClassifier.Lesson(
                              look,
                              known.stream().map(Suggester.Known::colony).toList(),
                              visible))));
      if (judge.isEmpty()) {
        return List.of();
      }
      var suggester = new Suggester(CueOutliner.of(picture), judge.get().view(look), visible);
      List<Suggestion> suggestions = new ArrayList<>(suggester.carry(known));
      if (classifier.isPresent()) {
        suggestions.addAll(suggester.discover(suggestions));
      }
      return drawn(suggestions, target, source);
    }
  }

  private List<Suggester.Known> known(int from, int target) {
    UnaryOperator<Pixel> carry = layout.carry(sheet(from), sheet(target)).orElseThrow();
    List<ColonyOutline> colonies = Objects.requireNonNull(stocks.get(from)).colonies();
    Function<ToDoubleFunction<PixelRegion>, List<Suggester.Known>> judged =
        liveness ->
            colonies.stream()
                .map(
                    c ->
                        new Suggester.Known(
                            c.at(
                                PixelRegion.repaired(
                                    c.region()
                                        .densified(Lens.STRAIGHT_ENOUGH_PX)
                                        .map(carry)
                                        .geometry())),
                            liveness.applyAsDouble(c.region())))
                .toList();
    if (classifier.isEmpty() || photos.get(from).row().photo().isEmpty()) {
      return judged.apply(region -> ASSUMED_LIVENESS);
    }
    try (Picture picture = open(study, photos.get(from))) {
      return judged.apply(classifier.get().view(look(picture, photos.get(from).view()))::liveness);
    }
  }

  /** Also stocks the year, so that the next can be carried from it, with no more confidence. */
  private List<Drawing> drawn(List<Suggestion> suggestions, int target, Optional<Integer> source) {
    Map<String, Double> inherited = source.map(stocks::get).map(Stock::confidence).orElse(Map.of());
    var stock = new Stock(new ArrayList<>(), new HashMap<>());
    List<Drawing> drawings = new ArrayList<>();
    for (Suggestion suggestion : suggestions) {
      ColonyOutline colony = suggestion.colony();
      String id = "proposal-" + (drawings.size() + 1);
      double confidence =
          Math.min(suggestion.confidence(), inherited.getOrDefault(colony.id(), 1.0));
      Drawing drawing =
          switch (suggestion.kind()) {
            case CARRIED -> living(id, colony, ProposalFile.CARRIED);
            case NEW ->
                living(id, colony, source.isPresent() ? ProposalFile.NEW : ProposalFile.UNGUIDED);
            case ABSENT ->
                absent(id, colony, source.orElseThrow() < target ? "looks dead" : "not there yet");
          };
      if (suggestion.kind() != Suggestion.Kind.NEW) {
        drawing =
            drawing
                .with("from_photo", photos.get(source.orElseThrow()).row().name())
                .with("from_outline", colony.id());
      }
      drawings.add(
          drawing
              .with(Drawing.SOURCE, ProposalFile.PROPOSED)
              .with(Drawing.CONFIDENCE, Outlined.written(confidence)));
      if (suggestion.kind() != Suggestion.Kind.ABSENT) {
        stock
            .colonies()
            .add(
                new ColonyOutline(
                    id,
                    colony.taxon(),
                    colony.tag(),
                    List.of(),
                    colony.region(),
                    ProposalFile.PROPOSED));
        stock.confidence().put(id, confidence);
      }
    }
    source.ifPresent(from -> stocks.put(target, stock));
    return drawings;
  }

  private static Drawing living(String id, ColonyOutline colony, String origin) {
    String name = colony.taxon() + (colony.tag().isEmpty() ? "" : " #" + colony.tag());
    return new Drawing(id, name, Shape.Area.of(colony.region())).with(ProposalFile.ORIGIN, origin);
  }

  private static Drawing absent(String id, ColonyOutline colony, String name) {
    return new Drawing(id, name, new Shape.Points(List.of(colony.region().centroid())))
        .with(ProposalFile.ORIGIN, ProposalFile.ABSENT)
        .with(
            ProposalFile.RADIUS_PX,
            Long.toString(1 + Math.round(colony.region().bounds().maxExtent() / 2)));
  }

  private static Picture open(Study study, LoadedPhoto photo) {
    return PhotoFile.colour(study.photoOf(photo.row()).orElseThrow(), LONG_SIDE_PX);
  }

  private static ReefLook look(Picture picture, View view) {
    return new ReefLook(
        picture,
        view.scale()
            .map(scale -> CELL_MM / scale.mmPerPxAt(view.size().centre()))
            .orElse(view.size().longSide() / CELLS_WITHOUT_SCALE));
  }

  private static PixelRegion visible(View view) {
    return PixelRegion.repaired(view.lens().distort(new FieldOfView(view).visible()).geometry());
  }
}
