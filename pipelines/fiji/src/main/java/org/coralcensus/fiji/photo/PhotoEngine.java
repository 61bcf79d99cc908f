package org.coralcensus.fiji.photo;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.coralcensus.editing.outlining.AssistedEdits;
import org.coralcensus.editing.propose.OutlineSession;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.session.Engines;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;

/** The outlining engine at work on one photo, on a thread of its own. */
final class PhotoEngine implements AssistedEdits.Engine {
  private record Opened(OutliningEngine engine, OutlineSession session) {}

  private final Path photo;
  private final Consumer<String> notice;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final AtomicReference<Optional<Prompt>> expected =
      new AtomicReference<>(Optional.empty());
  private Optional<Opened> opened = Optional.empty();

  /** Opens the photo at once, so that the first prompt is as quick as the rest. */
  PhotoEngine(Path photo, Consumer<String> notice) {
    this.photo = photo;
    this.notice = notice;
    ahead(this::session);
  }

  /** Encodes ahead of a likely prompt. Only the latest such guess is worked on. */
  void expect(Prompt prompt) {
    expected.set(Optional.of(prompt));
    ahead(
        () -> expected.getAndSet(Optional.empty()).ifPresent(latest -> session().prepare(latest)));
  }

  @Override
  public List<Drawing> outlines(Prompt prompt, List<Drawing> others) {
    expected.set(Optional.empty());
    return Screen.await(() -> session().alternatives("", "", prompt, others), worker);
  }

  void close() {
    expected.set(Optional.empty());
    worker.execute(() -> opened.ifPresent(open -> open.session().close()));
    worker.shutdown();
  }

  private void ahead(Runnable work) {
    if (!worker.isShutdown()) {
      worker.execute(() -> Screen.guarded(work, reportedByThePromptThatMeetsIt -> {}));
    }
  }

  /** The engine changes once its networks have been fetched. */
  private OutlineSession session() {
    OutliningEngine engine = Engines.current(notice);
    if (opened.filter(open -> open.engine().equals(engine)).isEmpty()) {
      opened.ifPresent(open -> open.session().close());
      opened = Optional.of(new Opened(engine, OutlineSession.open(photo, engine).warmedUp()));
    }
    return opened.orElseThrow().session();
  }
}
