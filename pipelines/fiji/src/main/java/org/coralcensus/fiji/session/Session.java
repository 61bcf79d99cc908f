package org.coralcensus.fiji.session;

import ij.IJ;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coralcensus.editing.edits.History;
import org.coralcensus.editing.edits.PhotoState;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.study.history.ColonyHistories;
import org.coralcensus.study.history.ColonyHistory;
import org.coralcensus.tracking.census.Doubt;

/**
 * What the workbench knows of one study. One thread tracks its plots, those in use first. Listeners
 * hear of each on Swing's thread.
 */
public final class Session {
  /** Tracked plots hold small copies of their photos, so only the latest in use are kept. */
  private static final int PLOTS_KEPT = 4;

  /** While outlines come this fast, tracking would only take the processor from the next one. */
  private static final long OUTLINING_PAUSE_MS = 2000;

  private static final Map<Path, Session> OPEN = new HashMap<>();

  /**
   * The little that is kept of every plot.
   *
   * @param photos in the order by which crops name them
   */
  public record Findings(List<Doubt> doubts, List<ColonyHistory> colonies, List<Photo> photos) {
    private static final Findings NONE = new Findings(List.of(), List.of(), List.of());
  }

  /** A row, its size, and the ids of its colony outlines. */
  public record Photo(PhotoRow row, ImageSize size, List<String> outlines) {}

  private final Path folder;
  private final History history;
  private final Deque<String> waiting = new ArrayDeque<>();
  private final Map<PhotoRow, PhotoState> states = new ConcurrentHashMap<>();
  private final Map<String, Findings> findings = new ConcurrentHashMap<>();
  private final Map<String, TrackedPlot> tracked = new ConcurrentHashMap<>();
  private final Deque<String> inUse = new ArrayDeque<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<String, Integer> edits = new ConcurrentHashMap<>();
  private final Set<String> stale = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean announced = new AtomicBoolean();
  private volatile Study study;
  private volatile PlotLoader loader;
  private volatile long restUntilMs;
  private boolean working;
  private long revision;

  private Session(Path folder) {
    this.folder = folder;
    history = new History(folder);
    study = Study.open(folder);
    loader = new PlotLoader(study);
  }

  /** The study's session, which lasts as long as ImageJ does. */
  public static synchronized Session of(Path folder) {
    return OPEN.computeIfAbsent(folder.toAbsolutePath().normalize(), Session::new);
  }

  /** Tells an open workbench that a command has changed a study's files. */
  public static synchronized void changedOutside(Path folder) {
    Optional.ofNullable(OPEN.get(folder.toAbsolutePath().normalize()))
        .filter(session -> !session.listeners.isEmpty())
        .ifPresent(Session::reload);
  }

  public Study study() {
    return study;
  }

  public History history() {
    return history;
  }

  /** Returns what ends the listening. Plots are tracked only while someone listens. */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Reads everything again. Not for Swing's thread, like all that read or write files. */
  public void reload() {
    reopen();
    synchronized (this) {
      waiting.clear();
      study
          .plots()
          .forEach(
              plot -> {
                outdate(plot.name());
                waiting.add(plot.name());
              });
      inUse.forEach(this::hurry);
      work();
    }
    announce();
    Screen.inBackground(
        () -> {
          Study current = study;
          current
              .photos()
              .rows()
              .forEach(
                  row ->
                      states.computeIfAbsent(row, unseen -> PhotoState.atFirstSight(current, row)));
          announce();
        });
  }

  /** Has a plot tracked again, before any other. */
  public void changed(String plot) {
    reopen();
    outdate(plot);
    hurry(plot);
    announce();
  }

  /**
   * As {@link #changed}, for an edit that only confirms a fate, so that what was found still holds.
   */
  public void confirmed(String plot) {
    reopen();
    synchronized (this) {
      revision++;
      hurry(plot);
    }
  }

  /** As {@link #changed}, for an edit to a photo that more are likely to follow. */
  public void outlinesChanged(PhotoRow row) {
    restUntilMs = System.currentTimeMillis() + OUTLINING_PAUSE_MS;
    states.put(row, PhotoState.atFirstSight(study, row));
    changed(plotOf(row).name());
  }

  /** Takes back the latest edit, or does it again, and says what that was. */
  public String reverse(boolean undo) {
    Optional<String> what = undo ? history.undo() : history.redo();
    what.ifPresent(
        step ->
            study.photos().rows().stream()
                .filter(row -> step.endsWith(" " + row.name()))
                .findFirst()
                .ifPresentOrElse(this::outlinesChanged, this::reload));
    return what.map(step -> (undo ? "Undid " : "Redid ") + step + ".")
        .orElse("Nothing to " + (undo ? "undo." : "redo."));
  }

  /**
   * A plot as it was last tracked. If it is not at hand, it is fetched, and listeners hear of it.
   */
  public synchronized Optional<TrackedPlot> use(String plot) {
    boolean known = inUse.remove(plot);
    inUse.addLast(plot);
    if (inUse.size() > PLOTS_KEPT) {
      tracked.remove(inUse.removeFirst());
    }
    if (!known && !tracked.containsKey(plot)) {
      hurry(plot);
    }
    return Optional.ofNullable(tracked.get(plot));
  }

  /** Whether a plot's latest edits have yet to be tracked. */
  public boolean isStale(String plot) {
    return stale.contains(plot) || !findings.containsKey(plot);
  }

  /** Rises with every change to the study. */
  public synchronized long revision() {
    return revision;
  }

  public long stalePlots() {
    return study.plots().stream().filter(plot -> isStale(plot.name())).count();
  }

  public PhotoState stateOf(PhotoRow row) {
    return states.getOrDefault(row, PhotoState.UNCHECKED);
  }

  /** As of when the plot was last tracked: see {@link #isStale}. */
  public Findings findingsOf(String plot) {
    return findings.getOrDefault(plot, Findings.NONE);
  }

  public PlotEntry plotOf(PhotoRow row) {
    return study.plots().stream()
        .filter(plot -> plot.rows().contains(row))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The photo list has changed. Click the photo again in the table of plots."));
  }

  private void reopen() {
    study = Study.open(folder);
    loader = new PlotLoader(study);
  }

  /** Says that what was found of a plot no longer holds. {@link #changed} must follow. */
  public synchronized void outdate(String plot) {
    revision++;
    edits.merge(plot, 1, Integer::sum);
    stale.add(plot);
  }

  private synchronized void hurry(String plot) {
    waiting.remove(plot);
    waiting.addFirst(plot);
    work();
  }

  private synchronized void work() {
    if (!working) {
      working = true;
      var thread = new Thread(this::trackWaiting, Screen.NAME + " tracking");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private Optional<String> nextWaiting() {
    while (System.currentTimeMillis() < restUntilMs) {
      IJ.wait(100);
    }
    synchronized (this) {
      Optional<String> next =
          listeners.isEmpty() ? Optional.empty() : Optional.ofNullable(waiting.poll());
      working = next.isPresent();
      return next;
    }
  }

  private void trackWaiting() {
    for (Optional<String> next = nextWaiting(); next.isPresent(); next = nextWaiting()) {
      String name = next.get();
      Screen.guarded(() -> track(name));
    }
  }

  private void track(String name) {
    int edit = edits.getOrDefault(name, 0);
    for (PlotEntry entry :
        study.plots().stream().filter(plot -> plot.name().equals(name)).toList()) {
      TrackedPlot plot = loader.track(entry);
      List<Photo> photos =
          plot.photos().stream()
              .map(
                  photo ->
                      new Photo(
                          photo.row(),
                          photo.view().size(),
                          photo.view().markup().colonies().stream()
                              .map(ColonyOutline::id)
                              .toList()))
              .toList();
      keep(
          plot,
          edit,
          PhotoState.of(study, plot),
          new Findings(plot.doubts(), ColonyHistories.of(plot), photos));
      announce();
    }
  }

  private synchronized void keep(
      TrackedPlot plot, int edit, Map<PhotoRow, PhotoState> photos, Findings found) {
    String name = plot.entry().name();
    findings.put(name, found);
    if (inUse.contains(name)) {
      tracked.put(name, plot);
    }
    if (edits.getOrDefault(name, 0) == edit) {
      states.putAll(photos);
      stale.remove(name);
    }
  }

  private void announce() {
    if (!announced.getAndSet(true)) {
      Screen.later(
          () -> {
            announced.set(false);
            listeners.forEach(Runnable::run);
          });
    }
  }
}
