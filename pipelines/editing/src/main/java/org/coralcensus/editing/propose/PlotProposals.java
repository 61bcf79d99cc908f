package org.coralcensus.editing.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.suggest.ColonyCarrier;
import org.coralcensus.imaging.segment.suggest.ColonyFinder;
import org.coralcensus.imaging.segment.suggest.OtherYear;
import org.coralcensus.imaging.segment.suggest.PhotoPixels;
import org.coralcensus.imaging.segment.suggest.Suggestion;
import org.coralcensus.imaging.segment.suggest.TaggedColony;
import org.coralcensus.imaging.segment.suggest.TissueClassifier;
import org.coralcensus.study.folder.LoadedPhoto;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tables.results.Sha256;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.FieldOfView;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;
import org.coralcensus.tracking.plot.View;

/** Walks one plot's years, carrying colonies into each photo from the nearest that has them. */
final class PlotProposals {
  private final Study study;
  private final PlotEntry plot;
  private final List<LoadedPhoto> photos;
  private final PlotLayout layout;
  private final ProposalRequest request;
  private final StudyTraining training;
  private final Consumer<String> stage;

  /** The years that can be carried from, by their place among the photos. */
  private final Map<Integer, SourceYear> sources = new TreeMap<>();

  private final List<Optional<TissueClassifier>> learned = new ArrayList<>();

  PlotProposals(
      Study study,
      TrackedPlot plot,
      ProposalRequest request,
      StudyTraining training,
      Consumer<String> stage) {
    this.stage = stage;
    this.study = study;
    this.plot = plot.entry();
    this.request = request;
    this.training = training;
    photos = plot.photos();
    layout = layoutOf(plot.census(), study.settings().rules());
  }

  /** A census need not align the photos of a tagged colony, but carrying its outline does. */
  private static PlotLayout layoutOf(PlotCensus census, Rules rules) {
    Plot plot = census.plot();
    return plot.singleColony()
        ? PlotLayout.of(new Plot(plot.name(), false, plot.views(), plot.decisions()), rules)
        : census.layout();
  }

  void propose(Consumer<StudyProposals.Outcome> listener) {
    List<Integer> waiting = new ArrayList<>();
    for (int i = 0; i < photos.size(); i++) {
      LoadedPhoto photo = photos.get(i);
      if (photo.view().markup().outlined()) {
        sources.put(i, SourceYear.outlined(study, photo));
      } else if (!photo.row().photo().isEmpty()
          && !isOutlinedElsewhere(photo)
          && request.photos().test(photo.row())) {
        waiting.add(i);
      }
    }
    while (!waiting.isEmpty() && !Thread.currentThread().isInterrupted()) {
      Integer next =
          Collections.min(
              waiting,
              Comparator.comparingInt(
                  i -> source(i).map(from -> remoteness(from, i)).orElse(Integer.MAX_VALUE)));
      waiting.remove(next);
      listener.accept(attempt(next));
    }
  }

  /** Two rows may be two tracings of one photo, and they would share one proposal file. */
  private boolean isOutlinedElsewhere(LoadedPhoto photo) {
    return photos.stream()
        .anyMatch(
            other ->
                other.row().photo().equals(photo.row().photo())
                    && other.view().markup().outlined());
  }

  private Optional<Integer> source(int target) {
    return sources.keySet().stream()
        .filter(from -> carry(from, target).isPresent() || isRecognisable(from))
        .min(Comparator.comparingInt(from -> remoteness(from, target)));
  }

  /** A tagged colony needs no alignment, only a photo of what it looked like. */
  private boolean isRecognisable(int from) {
    return plot.singleColony()
        && !photos.get(from).row().photo().isEmpty()
        && !Objects.requireNonNull(sources.get(from)).colonies().isEmpty();
  }

  /** Any earlier year is preferred to a later one, since colonies die but do not come back. */
  private int remoteness(int from, int target) {
    return from < target ? target - from : photos.size() + from - target;
  }

  private Optional<UnaryOperator<Pixel>> carry(int from, int to) {
    return layout.carry(layout.flatPhotos().get(from), layout.flatPhotos().get(to));
  }

  private StudyProposals.Outcome attempt(int target) {
    LoadedPhoto photo = photos.get(target);
    if (photo.hasFailed()) {
      return new StudyProposals.Outcome(photo.row(), photo.doubts().get(0).why(), true);
    }
    try {
      ProposalFile file = ProposalFile.of(study, photo.row());
      Optional<Integer> from = source(target);
      Optional<SourceYear> source = from.map(sources::get);
      var writer =
          new ProposalWriter(
              request.engine().name(), inputs(target, from), source, from.orElse(0) > target);
      boolean current = writer.wrote(file);
      if (!current) {
        file = writer.revised(file, suggestions(target, from, file.rejected()));
        file.save();
      }
      if (source.isPresent()) {
        sources.put(target, SourceYear.proposed(study, photo, ProposalFile.of(study, photo.row())));
      }
      String account = account(file, source) + (current ? ", as already proposed" : "");
      return new StudyProposals.Outcome(photo.row(), account, false);
    } catch (InputException e) {
      return new StudyProposals.Outcome(photo.row(), String.valueOf(e.getMessage()), true);
    }
  }

  /** A digest of all that a photo's proposals depend on. */
  private String inputs(int target, Optional<Integer> from) {
    LoadedPhoto photo = photos.get(target);
    var text = new StringJoiner(" ");
    text.add(request.engine().name()).add(request.carriedOnly() ? "" : training.state(plot));
    text.add(Sha256.of(study.photoOf(photo.row()).orElseThrow()));
    text.add(visible(photo.view()).geometry().toText());
    if (from.isPresent()) {
      UnaryOperator<Pixel> move = carry(from.get(), target).orElse(p -> p);
      for (ColonyOutline colony : Objects.requireNonNull(sources.get(from.get())).colonies()) {
        text.add(colony.id() + colony.taxon() + colony.tag());
        text.add(colony.region().area() + " " + move.apply(colony.region().centroid()));
      }
    }
    return Sha256.of(text.toString()).substring(0, 16);
  }

  private List<Suggestion> suggestions(int target, Optional<Integer> from, List<Drawing> rejected) {
    String name = photos.get(target).row().name();
    from.ifPresent(any -> stage.accept("Carrying colonies into " + name));
    PixelRegion visible = visible(photos.get(target).view());
    Optional<PhotoPixels> earlier = from.flatMap(i -> open(photos.get(i)));
    try (PhotoPixels pixels = open(photos.get(target)).orElseThrow()) {
      Optional<OtherYear> other =
          from.filter(i -> carry(i, target).isPresent()).map(i -> otherYear(i, target, earlier));
      List<PixelRegion> known =
          other.stream()
              .flatMap(year -> year.colonies().stream())
              .map(ColonyOutline::region)
              .toList();
      var finder = new ColonyFinder(request.engine(), pixels, this::classifier, known);
      var carrier = new ColonyCarrier(request.engine(), pixels, visible, finder);
      List<Suggestion> all = new ArrayList<>();
      // The search's preparation fills the gaps that carrying leaves on the cores.
      CompletableFuture<Void> prepared =
          CompletableFuture.runAsync(
              searches() ? finder::prepare : () -> {}, work -> new Thread(work).start());
      try {
        other.map(carrier::carry).ifPresent(all::addAll);
      } finally {
        // The pixels must outlive it. A failure comes up again in the search itself.
        prepared.exceptionally(failure -> null).join();
      }
      if (from.filter(this::isRecognisable).isPresent() && !suffice(all)) {
        ColonyOutline colony = Objects.requireNonNull(sources.get(from.get())).asOneColony();
        return List.of(
            TaggedColony.find(request.engine(), earlier.orElseThrow(), colony, pixels, visible));
      }
      if (searches()) {
        stage.accept("Searching " + name);
        List<PixelRegion> taken =
            Stream.concat(
                    all.stream()
                        .filter(s -> s.condition() != Condition.DEAD)
                        .map(Suggestion::region),
                    rejected.stream().filter(ProposalFile::isColony).map(ProposalFile::placeOf))
                .toList();
        all.addAll(finder.find(visible, taken, other));
      }
      return all;
    } finally {
      earlier.ifPresent(PhotoPixels::close);
    }
  }

  /** A dome seen from a new angle fits its old outline badly, however well the photos align. */
  private boolean suffice(List<Suggestion> carried) {
    return !carried.isEmpty()
        && (!request.engine().knowsTissue() || carried.stream().allMatch(Suggestion::isUnchanged));
  }

  private boolean searches() {
    return !request.carriedOnly() && !plot.singleColony();
  }

  private Optional<TissueClassifier> classifier() {
    if (learned.isEmpty()) {
      learned.add(plot.singleColony() ? Optional.empty() : training.classifierFor(plot));
    }
    return learned.get(0);
  }

  private OtherYear otherYear(int from, int target, Optional<PhotoPixels> pixels) {
    UnaryOperator<Pixel> forward = carry(from, target).orElseThrow();
    UnaryOperator<PixelRegion> move =
        region ->
            PixelRegion.repaired(region.densified(Lens.STRAIGHT_ENOUGH_PX).map(forward).geometry());
    return new OtherYear(
        Objects.requireNonNull(sources.get(from)).colonies().stream()
            .map(colony -> colony.at(move.apply(colony.region())))
            .toList(),
        move.apply(visible(photos.get(from).view())),
        pixels,
        carry(target, from).orElseThrow());
  }

  private Optional<PhotoPixels> open(LoadedPhoto photo) {
    return study.photoOf(photo.row()).map(PhotoPixels::open);
  }

  private String account(ProposalFile file, Optional<SourceYear> source) {
    List<Proposal> all = file.pending().stream().map(Proposal::new).toList();
    List<Proposal> carried = all.stream().filter(Proposal::isCarried).toList();
    boolean blind = !learned.isEmpty() && !ColonyFinder.canSearch(request.engine(), learned.get(0));
    String found =
        !searches()
            ? ""
            : blind
                ? "no search for new colonies, which needs the pretrained networks and an outlined photo"
                : all.size() - carried.size() + " new";
    if (source.isEmpty()) {
      return "aligns with no outlined photo (landmarks would help), so none carried"
          + (found.isEmpty() ? "" : ", " + found);
    }
    String conditions =
        Arrays.stream(Condition.values())
            .map(c -> carried.stream().filter(p -> p.condition() == c).count() + " " + c.words())
            .filter(count -> !count.startsWith("0 "))
            .collect(Collectors.joining(", "));
    return carried.size()
        + " carried from "
        + source.get().photo().row().name()
        + (carried.isEmpty() ? "" : " (" + conditions + ")")
        + (found.isEmpty() ? "" : ", " + found);
  }

  /** Where outlines may lie, in stored pixels. */
  static PixelRegion visible(View view) {
    return PixelRegion.repaired(view.lens().distort(new FieldOfView(view).visible()).geometry());
  }
}
