package org.coralcensus.fiji.photo;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coralcensus.editing.propose.OutlineSession;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Prompt;
import org.jspecify.annotations.Nullable;

/**
 * Turns a box, a loop or clicks into a colony's outline, one prompt after another, off Swing's
 * thread.
 */
final class OutlineHelper {
  private final Path photo;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private Optional<Prompt> prompt = Optional.empty();
  private @Nullable OutlineSession session;
  private volatile CompletableFuture<?> latest;

  OutlineHelper(Path photo) {
    this.photo = photo;
    // Opened at once, so that the first prompt is as quick as the rest. That one reports any fault.
    latest = CompletableFuture.runAsync(this::session, worker);
  }

  private OutlineSession session() {
    session = Objects.requireNonNullElseGet(session, () -> OutlineSession.open(photo).warmedUp());
    return session;
  }

  void around(PixelRegion area, Consumer<Optional<Drawing>> whenDone) {
    ask(Prompt.around(area), whenDone);
  }

  /** Corrects the latest outline, or starts one. */
  void click(Pixel at, boolean inside, Consumer<Optional<Drawing>> whenDone) {
    if (inside || prompt.isPresent()) {
      ask(
          prompt.orElseGet(() -> Prompt.clicks(List.of(), List.of())).withClick(at, inside),
          whenDone);
    }
  }

  /** The clicks so far: green inside the colony, red outside. */
  List<Stroked> paintedClicks() {
    return prompt.stream()
        .flatMap(
            asked ->
                Stream.concat(dots(asked.inside(), Color.GREEN), dots(asked.outside(), Color.RED)))
        .toList();
  }

  private static Stream<Stroked> dots(List<Pixel> clicks, Color colour) {
    return clicks.stream()
        .map(at -> Stroked.of(new Shape.Points(List.of(at)), colour, Stroked.Style.TINTED, ""));
  }

  /** The next click starts another colony. */
  void forget() {
    prompt = Optional.empty();
  }

  void close() {
    forget();
    worker.execute(() -> Optional.ofNullable(session).ifPresent(OutlineSession::close));
    worker.shutdown();
  }

  private void ask(Prompt asked, Consumer<Optional<Drawing>> whenDone) {
    prompt = Optional.of(asked);
    var answered = new CompletableFuture<Boolean>();
    latest = answered;
    worker.execute(
        () -> {
          Screen.guarded(
              () -> {
                Optional<Drawing> outline = session().outline("helper", "", asked);
                Screen.later(
                    () -> {
                      if (prompt.equals(Optional.of(asked))) {
                        whenDone.accept(outline);
                      }
                    });
              });
          Screen.later(() -> answered.complete(true));
        });
  }

  /** Until it has answered, the selection is still the box or loop, and no colony. */
  boolean isBusy() {
    return prompt.isPresent() && !latest.isDone();
  }
}
