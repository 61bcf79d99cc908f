package org.coralcensus.fiji.session;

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
import java.util.concurrent.LinkedBlockingDeque;
import org.coralcensus.editing.edits.History;
import org.coralcensus.editing.edits.PhotoState;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.Doubt;

/**
 * What all windows of one study know. One thread tracks its plots, those in use first. Listeners
 * hear of each on Swing's thread.
 */
public final class Session {
  /** Tracked plots hold small copies of their photos, so only the latest in use are kept. */
  private static final int PLOTS_KEPT = 4;

  private static final Map<Path, Session> OPEN = new HashMap<>();

  private final Path folder;
  private final History history;
  private final LinkedBlockingDeque<String> waiting = new LinkedBlockingDeque<>();
  private final Map<PhotoRow, PhotoState> states = new ConcurrentHashMap<>();
  private final Map<String, List<Doubt>> doubts = new ConcurrentHashMap<>();
  private final Map<String, TrackedPlot> tracked = new ConcurrentHashMap<>();
  private final Deque<String> inUse = new ArrayDeque<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<String, Integer> edits = new ConcurrentHashMap<>();
  private final Set<String> stale = ConcurrentHashMap.newKeySet();
  private volatile Study study;
  private volatile PlotLoader loader;
  private boolean working;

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

  /** Tells any open windows that a command has changed a study's files. */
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

  /** Returns what ends the listening. The first listener starts the tracking. */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    if (listeners.size() == 1) {
      reload();
    }
    return () -> listeners.remove(listener);
  }

  /** Reads everything again. */
  public void reload() {
    reopen();
    waiting.clear();
    study.plots().stream()
        .map(PlotEntry::name)
        .forEach(
            name -> {
              outdate(name);
              waiting.add(name);
            });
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
    work();
  }

  /** Has a plot tracked again, before any other. */
  public void changed(String plot) {
    reopen();
    outdate(plot);
    hurry(plot);
    announce();
  }

  /** Takes back the latest edit in any window, or does it again, and says what that was. */
  public String reverse(boolean undo) {
    Optional<String> what = undo ? history.undo() : history.redo();
    if (what.isPresent()) {
      reload();
      synchronized (this) {
        inUse.forEach(this::hurry);
      }
      announce();
    }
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
    return stale.contains(plot);
  }

  public PhotoState stateOf(PhotoRow row) {
    return states.getOrDefault(row, PhotoState.UNCHECKED);
  }

  public List<Doubt> doubtsOf(PlotEntry plot) {
    return doubts.getOrDefault(plot.name(), List.of());
  }

  public PlotEntry plotOf(PhotoRow row) {
    return study.plots().stream()
        .filter(plot -> plot.rows().contains(row))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    study.listFile(),
                    "has changed",
                    "Open the photo again from the study's window"));
  }

  private void reopen() {
    study = Study.open(folder);
    loader = new PlotLoader(study);
  }

  private synchronized void outdate(String plot) {
    edits.merge(plot, 1, Integer::sum);
    stale.add(plot);
  }

  private void hurry(String plot) {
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

  private synchronized Optional<String> nextWaiting() {
    Optional<String> next =
        listeners.isEmpty() ? Optional.empty() : Optional.ofNullable(waiting.poll());
    working = next.isPresent();
    return next;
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
      states.putAll(PhotoState.of(study, plot));
      doubts.put(name, plot.doubts());
      keep(plot, edit);
      announce();
    }
  }

  private synchronized void keep(TrackedPlot plot, int edit) {
    String name = plot.entry().name();
    if (inUse.contains(name)) {
      tracked.put(name, plot);
    }
    if (edits.getOrDefault(name, 0) == edit) {
      stale.remove(name);
    }
  }

  private void announce() {
    listeners.forEach(
        listener ->
            Screen.later(
                () -> {
                  if (listeners.contains(listener)) {
                    listener.run();
                  }
                }));
  }
}
